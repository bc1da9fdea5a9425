import { __, _n, sprintf } from '@wordpress/i18n';
import type { KeyboardEvent } from 'react';
import { FieldGroup } from './field-group';
import { dragWithinParent, onArrowKeys } from './handle';
import { NumberInput, type NumberInputProps } from './number-input';
import { clamp } from './shared';
import { turnTowards } from './turns';

function describe( angle: number ): string {
	const turns = Math.floor( Math.abs( angle ) / 360 );
	const degrees = Math.round( Math.abs( angle ) % 360 );
	return angle < 0
		? sprintf(
				/* translators: 1: Whole turns. 2: The degrees left over. */
				_n(
					'%1$d turn and %2$d° counterclockwise',
					'%1$d turns and %2$d° counterclockwise',
					turns,
					'letterplay'
				),
				turns,
				degrees
			)
		: sprintf(
				/* translators: 1: Whole turns. 2: The degrees left over. */
				_n(
					'%1$d turn and %2$d° clockwise',
					'%1$d turns and %2$d° clockwise',
					turns,
					'letterplay'
				),
				turns,
				degrees
			);
}

/** An angle of any number of turns. Core's picker holds neither a negative angle nor one past 360°. */
export function Dial( {
	help,
	...input
}: NumberInputProps & { help?: string } ) {
	const { label, min, max, value: angle = 0 } = input;
	const turnTo = ( next: number ) =>
		input.onChange( clamp( Math.round( next ), min, max ) );
	const hasTurns = Math.abs( angle ) >= 360;

	function onKeyDown( event: KeyboardEvent ) {
		const jumps: Partial< Record< string, number > > = {
			PageUp: angle + 360,
			PageDown: angle - 360,
			Home: min,
			End: max,
		};
		const jump = jumps[ event.key ];
		if ( jump !== undefined ) {
			event.preventDefault();
			turnTo( jump );
		}
		onArrowKeys( ( x, y ) => turnTo( angle + x + y ) )( event );
	}

	return (
		<FieldGroup
			label={ label }
			help={ hasTurns ? describe( angle ) : help }
		>
			<div className="letterplay-dial">
				<NumberInput
					{ ...input }
					hideLabelFromVision
					suffix={
						/* translators: The unit of an angle. */ __(
							'°',
							'letterplay'
						)
					}
				/>
				<div className="letterplay-dial__face">
					<div
						className="letterplay-dial__knob"
						role="slider"
						tabIndex={ 0 }
						aria-label={ label }
						aria-valuemin={ min }
						aria-valuemax={ max }
						aria-valuenow={ angle }
						aria-valuetext={
							hasTurns ? describe( angle ) : undefined
						}
						style={ { rotate: `${ angle }deg` } }
						onKeyDown={ onKeyDown }
						{ ...dragWithinParent( ( x, y ) => {
							const radians = Math.atan2( x - 0.5, 0.5 - y );
							turnTo(
								turnTowards(
									angle,
									( radians * 180 ) / Math.PI
								)
							);
						} ) }
					/>
					{ hasTurns && (
						<span aria-hidden>{ Math.trunc( angle / 360 ) }</span>
					) }
				</div>
			</div>
		</FieldGroup>
	);
}

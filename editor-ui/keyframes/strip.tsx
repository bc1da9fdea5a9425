import { __, sprintf } from '@wordpress/i18n';
import { dragWithinParent, onArrowKeys } from '../controls/handle';
import type { PlacedStep } from './steps';

interface Props {
	steps: PlacedStep[];
	selected: number;
	onSelect: ( index: number ) => void;
	onMove: ( index: number, to: number ) => void;
}

/** The steps along a time line. Like any time line, it runs left to right in every language. */
export function Strip( { steps, selected, onSelect, onMove }: Props ) {
	return (
		<div className="letterplay-strip">
			<div className="letterplay-strip__track">
				{ steps.map( ( { at }, index ) => (
					<div
						key={ index }
						className="letterplay-strip__step"
						role="slider"
						tabIndex={ 0 }
						aria-label={ sprintf(
							/* translators: %d: A place in a list. */
							__( 'Keyframe %d', 'letterplay' ),
							index + 1
						) }
						aria-valuemin={ 0 }
						aria-valuemax={ 100 }
						aria-valuenow={ at }
						aria-current={ index === selected }
						style={ { left: `${ at }%` } }
						onFocus={ () => onSelect( index ) }
						onKeyDown={ onArrowKeys( ( x, y ) =>
							onMove( index, at + x + y )
						) }
						{ ...dragWithinParent( ( x ) =>
							onMove( index, x * 100 )
						) }
					/>
				) ) }
			</div>
		</div>
	);
}

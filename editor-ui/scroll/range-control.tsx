import { __ } from '@wordpress/i18n';
import { meetingsOf } from '../../shared-core/src/drivers/scroll-range';
import { Select } from '../controls/choice';
import { crossesScreen } from '../layers/applies/scroll';
import type { OptionProps } from '../options/option';
import { scrollAxis, scrollPatch, scrollStretch } from '../tracks/scroll-axis';
import { Tracks } from '../tracks/tracks';
import { choicesWith, keyOf, patchFor } from './meetings';

function InWords( { layer: { values, effect }, onChange }: OptionProps ) {
	const [ from, to ] = meetingsOf( { ...values, form: effect.form } );
	const isBackwards = to.element <= from.element && to.screen >= from.screen;
	return (
		<div className="letterplay-stack">
			<Select< string >
				label={ __( 'From when', 'letterplay' ) }
				choices={ choicesWith( from ) }
				value={ keyOf( from ) }
				onChange={ ( key ) => onChange( patchFor( 'start', key ) ) }
			/>
			<Select< string >
				label={ __( 'Until', 'letterplay' ) }
				help={
					isBackwards
						? __(
								'This is no later than the start, so it jumps in place of playing.',
								'letterplay'
							)
						: __(
								'Each is the moment when a solid line on the block meets a dashed line on the screen.',
								'letterplay'
							)
				}
				choices={ choicesWith( to ) }
				value={ keyOf( to ) }
				onChange={ ( key ) => onChange( patchFor( 'end', key ) ) }
			/>
		</div>
	);
}

function AsBar( { layer: { values, effect }, onChange }: OptionProps ) {
	const label = __( 'Part of the scrolling', 'letterplay' );
	const [ , to ] = meetingsOf( { ...values, form: effect.form } );
	const stretch = scrollStretch(
		values.scrollSource === 'element'
			? { ...values, scrollEnd: to.element }
			: values
	);
	return (
		<Tracks
			label={ label }
			axis={ scrollAxis }
			bars={ [
				{
					...stretch,
					id: 'range',
					label,
					onChange: ( next ) => onChange( scrollPatch( next ) ),
				},
			] }
		/>
	);
}

/** The part of the scrolling over which a layer plays. */
export const RangeControl = ( props: OptionProps ) =>
	crossesScreen( props.layer ) ? (
		<InWords { ...props } />
	) : (
		<AsBar { ...props } />
	);

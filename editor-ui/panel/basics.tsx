import { __ } from '@wordpress/i18n';
import { traitsOf } from '../../shared-core/src/schema/triggers';
import { Select } from '../controls/choice';
import { KeyframesControl } from '../keyframes/keyframes-control';
import { applies } from '../layers/applies';
import { aboutFamily } from '../layers/catalogue';
import { triggerLabels } from '../layers/labels';
import type { LayerView } from '../layers/view';
import { EffectVariants } from './effect-variants';
import { PauseHint } from './pause-hint';
import { SourceControl } from './source-control';
import { SpeedControl } from './speed-control';
import { UnitControl } from './unit-control';
import type { Layers } from './use-layers';

function needsPauseButton( { values: { repeat, trigger } }: LayerView ) {
	const { repeats, plays } = traitsOf( trigger );
	return repeat < 0 && repeats && plays !== 'while-held';
}

/** The controls that are always in view. */
export function Basics( {
	layers,
	layer,
}: {
	layers: Layers;
	layer: LayerView;
} ) {
	const { block, index, edit } = layers;
	const props = { layer, onChange: edit };
	const { trigger } = layer.values;
	return (
		<>
			{ trigger !== 'drag' && <EffectVariants { ...props } /> }
			{ aboutFamily( layer.effect.family ).marks && (
				<p className="letterplay-help is-alone">
					{ __(
						'To draw on just a few words, select them and choose “Animated highlight” under More in the toolbar.',
						'letterplay'
					) }
				</p>
			) }
			{ layer.effect.family === 'custom' && (
				<KeyframesControl
					value={ layer.effect.keyframes }
					stored={ block.animations[ index ].keyframes }
					onChange={ ( keyframes ) => edit( { keyframes } ) }
				/>
			) }
			{ applies.unit( layer ) && (
				<UnitControl { ...props } block={ block } />
			) }
			<Select
				label={ __( 'Trigger', 'letterplay' ) }
				help={
					trigger === 'drag'
						? __(
								'Visitors move the block themselves, in place of the effect.',
								'letterplay'
							)
						: undefined
				}
				choices={ triggerLabels }
				value={ trigger }
				onChange={ ( next ) => edit( { trigger: next } ) }
			/>
			{ applies.source( layer ) && (
				<SourceControl
					{ ...props }
					block={ block }
					isFirstLayer={ index === 0 }
				/>
			) }
			{ applies.duration( layer ) && <SpeedControl { ...props } /> }
			{ needsPauseButton( layer ) && (
				<PauseHint clientId={ block.clientId } />
			) }
		</>
	);
}

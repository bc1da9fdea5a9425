import { __ } from '@wordpress/i18n';
import { traitsOf } from '../../shared-core/src/schema/triggers';
import { KeyframesControl } from '../keyframes/keyframes-control';
import { applies } from '../layers/applies';
import { crossesScreen } from '../layers/applies/scroll';
import { aboutFamily } from '../layers/catalogue';
import type { LayerView } from '../layers/view';
import { canChange } from '../page/font-axes';
import { Markers } from '../scroll/markers';
import { EffectVariants } from './effect-variants';
import { PauseHint } from './pause-hint';
import { SourceControl } from './source-control';
import { SpeedControl } from './speed-control';
import { TriggerControl } from './trigger-control';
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
	const { trigger, source } = layer.values;
	const isPlainHover = trigger === 'hover' && ! source;
	return (
		<>
			<EffectVariants { ...props } />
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
					isOffered={ ( name ) =>
						canChange( block.clientId, layer.values.unit, name )
					}
					onChange={ ( keyframes ) => edit( { keyframes } ) }
				/>
			) }
			{ applies.unit( layer ) && (
				<UnitControl { ...props } block={ block } />
			) }
			<TriggerControl { ...props } block={ block } />
			{ applies.source( layer ) && ! isPlainHover && (
				<SourceControl
					{ ...props }
					block={ block }
					isFirstLayer={ index === 0 }
				/>
			) }
			{ crossesScreen( layer ) && (
				<Markers clientId={ block.clientId } layer={ layer } />
			) }
			{ applies.duration( layer ) && <SpeedControl { ...props } /> }
			{ needsPauseButton( layer ) && (
				<PauseHint clientId={ block.clientId } />
			) }
		</>
	);
}

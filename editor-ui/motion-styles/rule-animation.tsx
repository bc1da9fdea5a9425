import { SelectControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Select } from '../controls/choice';
import { modernSize } from '../controls/shared';
import { applies } from '../layers/applies';
import { families } from '../layers/catalogue';
import { editLayer, withFamily, type Patch } from '../layers/edit';
import { effectLabel, unitLabels } from '../layers/labels';
import { viewOf } from '../layers/view';
import { EffectVariants } from '../panel/effect-variants';
import { SpeedControl } from '../panel/speed-control';
import { usePresets } from '../presets/store';
import type { RuleProps } from './rule-conditions';

const STILL = '';
const PRESET = 'preset:';

/** The main options of a rule's first layer. A preset gives it all the others. */
function LayerBasics( { rule, onChange }: RuleProps ) {
	const [ first, ...others ] = rule.animations;
	const layer = viewOf( first );
	const edit = ( patch: Patch ) =>
		onChange( { animations: [ editLayer( first, patch ), ...others ] } );
	return (
		<>
			<EffectVariants layer={ layer } onChange={ edit } />
			<div className="letterplay-rules__pair">
				{ applies.unit( layer ) && (
					<Select< string >
						label={ __( 'Animate by', 'letterplay' ) }
						choices={ {
							whole: layer.inherited.unit
								? undefined
								: __( 'Whole block', 'letterplay' ),
							...unitLabels,
						} }
						value={ layer.values.unit ?? 'whole' }
						onChange={ ( unit ) =>
							edit( {
								unit: unit === 'whole' ? undefined : unit,
							} )
						}
					/>
				) }
				{ applies.duration( layer ) && (
					<SpeedControl layer={ layer } onChange={ edit } />
				) }
			</div>
		</>
	);
}

/** What a rule plays. */
export function RuleAnimation( props: RuleProps ) {
	const { rule, onChange } = props;
	const presets = usePresets().filter(
		( { id, deleted } ) => ! deleted || id === rule.preset
	);
	const followed = presets.find( ( { id } ) => id === rule.preset );
	const family =
		rule.animations.length > 0
			? viewOf( rule.animations[ 0 ] ).effect.family
			: STILL;
	const effects = [
		...families.keys(),
		...( family === 'custom' ? [ family ] : [] ),
	]
		.map( ( name ) => ( { name, label: effectLabel( { family: name } ) } ) )
		.sort( ( a, b ) => a.label.localeCompare( b.label ) );

	function choose( choice: string ) {
		const preset = presets.find( ( { id } ) => PRESET + id === choice );
		if ( preset ) {
			onChange( { preset: preset.id, animations: preset.animations } );
		} else {
			// The options that suited the old effect, such as a distance, may not suit the new one.
			const { unit } = rule.animations[ 0 ] ?? {};
			onChange( {
				preset: undefined,
				animations:
					choice === STILL ? [] : [ withFamily( { unit }, choice ) ],
			} );
		}
	}

	return (
		<>
			<SelectControl
				{ ...modernSize }
				label={ __( 'Plays', 'letterplay' ) }
				help={ __(
					'For every option, animate a block, save it as a preset and choose that here.',
					'letterplay'
				) }
				value={ followed ? PRESET + followed.id : family }
				onChange={ choose }
			>
				<option value={ STILL }>
					{ __( 'Keep still', 'letterplay' ) }
				</option>
				{ presets.length > 0 && (
					<optgroup label={ __( 'Presets', 'letterplay' ) }>
						{ presets.map( ( { id, name } ) => (
							<option key={ id } value={ PRESET + id }>
								{ name }
							</option>
						) ) }
					</optgroup>
				) }
				<optgroup label={ __( 'Effects', 'letterplay' ) }>
					{ effects.map( ( { name, label } ) => (
						<option key={ name } value={ name }>
							{ label }
						</option>
					) ) }
				</optgroup>
			</SelectControl>
			{ ! followed && family !== STILL && <LayerBasics { ...props } /> }
		</>
	);
}

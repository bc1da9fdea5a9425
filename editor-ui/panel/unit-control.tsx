import { useRegistry } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Select } from '../controls/choice';
import { unitLabels } from '../layers/labels';
import type { OptionProps } from '../options/option';
import { canSplit, hasChildren } from '../page/abilities';
import type { PageBlock } from '../page/blocks';
import { hasPicture } from '../page/kind';

export function UnitControl( {
	block,
	layer,
	onChange,
}: OptionProps & { block: PageBlock } ) {
	const registry = useRegistry();
	const has = useMemo< Partial< Record< string, boolean > > >(
		() => ( {
			children: hasChildren( registry, block.clientId ),
			media: hasPicture( registry, block.clientId ),
		} ),
		[ registry, block ]
	);
	const { unit } = layer.values;
	const counts = layer.effect.painter === 'count';
	// Count finds the numbers itself, however the text is cut.
	const ownUnit = counts ? layer.inherited.unit : undefined;
	const fits = ( name: string ) =>
		name === unit ||
		name === ownUnit ||
		( has[ name ] ?? ( ! counts && canSplit( block.name ) ) );
	const units = Object.entries( unitLabels )
		.filter( ( [ name ] ) => fits( name ) )
		.map( ( [ name, label ] ) => [
			name,
			name === ownUnit ? __( 'Numbers', 'letterplay' ) : label,
		] );
	return (
		units.some( ( [ name ] ) => name !== ownUnit ) && (
			<Select< string >
				label={ __( 'Animate by', 'letterplay' ) }
				choices={ {
					// Nothing can be stored that undoes the unit of an effect that has one.
					whole: layer.inherited.unit
						? undefined
						: __( 'Whole block', 'letterplay' ),
					...Object.fromEntries( units ),
				} }
				value={ unit ?? 'whole' }
				onChange={ ( next ) =>
					onChange( { unit: next === 'whole' ? undefined : next } )
				}
			/>
		)
	);
}

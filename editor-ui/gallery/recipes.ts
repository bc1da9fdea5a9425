/** Looks that take more than the name of an effect. */
import { __, _x } from '@wordpress/i18n';
import type { groupLabels } from '../effect-labels';
import type { Kind } from '../page/kind';
import type { Stored } from '../stored/record';
import { plannedLook, withLayer, type Place } from './look';

interface Recipe {
	id: string;
	label: string;
	/** Search terms, separated by commas. */
	keywords: string;
	group: keyof typeof groupLabels;
	kinds: Kind[];
	layer: Stored;
}

const recipes: Recipe[] = [
	{
		id: 'word-by-word',
		label: __( 'Word by word', 'letterplay' ),
		keywords: _x( 'split, text, blur', 'search terms', 'letterplay' ),
		group: 'lettering',
		kinds: [ 'heading', 'text' ],
		layer: { effect: 'blur-up', unit: 'words' },
	},
];

export const recipesFor = ( { targets }: Place ) =>
	recipes.filter( ( { kinds } ) =>
		targets.every( ( { kind } ) => kinds.includes( kind ) )
	);

export const recipeLook = ( place: Place, { id, label, layer }: Recipe ) =>
	plannedLook( place, { id, label }, ( target ) => [
		withLayer( target, place.index, layer ),
	] );

/** A look is one tile of the gallery: an effect, a recipe or a preset, fitted to the selected blocks. */
import type { Subject } from '../layers/best-unit';
import { appendLayer, editLayer } from '../layers/edit';
import { effectLabel } from '../layers/labels';
import { pickFamily, type Wanted } from '../layers/pick';
import { withShelved } from '../layers/shelf';
import { playableLayers, viewOf } from '../layers/view';
import { fitToBlock } from '../page/abilities';
import type { PageBlock, Registry } from '../page/blocks';
import { sceneAround } from '../page/scene';
import { writeChanges, type Change } from '../page/write';
import type { Preset } from '../presets/preset';
import type { Track } from '../preview/session';
import type { Stored } from '../stored/record';

export type Target = PageBlock & Subject;

/** Where a pick goes. */
export interface Place {
	registry: Registry;
	targets: Target[];
	/** The layer that it replaces in each. Past the last, it adds one. */
	index: number;
}

export interface Look {
	id: string;
	label: string;
	/** What its tile plays. */
	sample: Stored;
	/** What the canvas plays while the tile is pointed at. */
	tracks: () => Track[];
	apply: () => void;
}

/** A change to one block, and those of its layers that are new. */
export interface Part extends Change {
	added: Stored[];
}

/** A look that changes each selected block, and perhaps blocks inside it. The first part stands for it on the tile. */
export function plannedLook(
	{ registry, targets }: Place,
	name: Pick< Look, 'id' | 'label' >,
	plan: ( target: Target ) => Part[]
): Look {
	const parts = () => targets.flatMap( plan );
	return {
		...name,
		sample: plan( targets[ 0 ] )[ 0 ].added[ 0 ] ?? {},
		tracks: () =>
			parts().map( ( { clientId, added } ) => ( {
				clientId,
				layers: playableLayers( added ),
			} ) ),
		apply: () => writeChanges( registry, parts() ),
	};
}

export const withLayer = (
	{ clientId, animations }: PageBlock,
	index: number,
	layer: Stored
): Part => ( {
	clientId,
	added: [ layer ],
	animations:
		index < animations.length || ! animations.length
			? animations.toSpliced( index, 1, layer )
			: appendLayer( animations, layer ),
} );

/** A block that its scene holds still does not cross the screen, so a scroll effect there follows the scene. */
function fitToScene( { registry }: Place, clientId: string, layer: Stored ) {
	const { trigger, scrollSource } = viewOf( layer ).values;
	return trigger === 'scroll' &&
		scrollSource === 'element' &&
		sceneAround( registry, clientId )
		? editLayer( layer, { scrollSource: 'scene' } )
		: layer;
}

/** Takes a family, or `custom`. */
export const familyLook = ( place: Place, family: string, wanted?: Wanted ) =>
	plannedLook(
		place,
		{ id: family, label: effectLabel( { family } ) },
		( target ) => {
			const stored = target.animations[ place.index ] ?? {};
			const picked = pickFamily( stored, family, target, wanted );
			const [ layer ] = fitToBlock( target.name, [
				withShelved(
					stored,
					fitToScene( place, target.clientId, picked )
				),
			] );
			return [ withLayer( target, place.index, layer ) ];
		}
	);

export const presetLookId = ( id: string ) => `preset-${ id }`;

export const presetLook = ( place: Place, { id, name, animations }: Preset ) =>
	plannedLook(
		place,
		{ id: presetLookId( id ), label: name },
		( { clientId } ) => [
			{ clientId, animations, added: animations, preset: id },
		]
	);

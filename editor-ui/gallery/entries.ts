import type { groupLabels } from '../effect-labels';
import type { Unit } from '../layers/best-unit';
import { aboutFamily, families } from '../layers/catalogue';
import type { Wanted } from '../layers/pick';
import { canSplit, hasChildren } from '../page/abilities';
import { missingAxes } from '../page/font-axes';
import type { Preset } from '../presets/preset';
import { blockElement } from '../preview/block-element';
import { cardEntries } from './card-look';
import {
	familyLook,
	presetLook,
	presetLookId,
	type Look,
	type Place,
} from './look';
import { morphEntries } from './morph-look';
import { recipeLook, recipesFor } from './recipes';
import { wrapperEntries } from './wrapper-looks';

/** What the gallery lists and searches. Only those on show are made into looks. */
export interface Entry {
	id: string;
	label: string;
	keywords: string;
	group: keyof typeof groupLabels | 'presets';
	look: ( wanted?: Wanted ) => Look;
}

export const hasText = ( { targets }: Place ) =>
	targets.every( ( { name } ) => canSplit( name ) );

/** What the selected blocks would bring in one by one. */
export function piecesOf( place: Place ): Unit {
	const { registry, targets } = place;
	if (
		targets.every( ( { clientId } ) => hasChildren( registry, clientId ) )
	) {
		return 'children';
	}
	return hasText( place ) ? 'words' : undefined;
}

const suitsFont = ( { targets }: Place, family: string ) =>
	targets.every(
		( { clientId } ) =>
			missingAxes(
				blockElement( clientId ),
				families.get( family )?.[ 0 ].keyframes ?? []
			).length === 0
	);

/** All that can be picked for the selected blocks. */
export const entriesFor = ( place: Place, presets: Preset[] ): Entry[] => [
	...[ ...families.keys() ]
		.filter( ( id ) => hasText( place ) || ! aboutFamily( id ).textOnly )
		.filter( ( id ) => suitsFont( place, id ) )
		.map( ( id ) => ( {
			...aboutFamily( id ),
			id,
			look: ( wanted?: Wanted ) => familyLook( place, id, wanted ),
		} ) ),
	...recipesFor( place ).map( ( recipe ) => ( {
		...recipe,
		look: () => recipeLook( place, recipe ),
	} ) ),
	...cardEntries( place ),
	...morphEntries( place ),
	...wrapperEntries( place ),
	...presets
		.filter( ( { deleted } ) => ! deleted )
		.map( ( preset ) => ( {
			id: presetLookId( preset.id ),
			label: preset.name,
			keywords: '',
			group: 'presets' as const,
			look: () => presetLook( place, preset ),
		} ) ),
];

import { allPartNamesOf, splitsText } from '../../schema/part-names';
import type { Layer } from '../../schema/resolve';
import { children } from '../../targets/children';
import { text } from '../../targets/text';
import type { SplitTarget } from '../../text/library/options';
import { elementsOf } from '../../text/library/targets';
import { isPlain } from '../../text/plain';
import { watchLooks } from '../../text/watch-looks';
import { stagger } from '../../timeline/schedule/stagger';
import type { Controls } from '../controls';
import { coreParts } from '../core-parts';
import { clip } from '../overflow';
import type { Parts } from '../parts';
import { atOnceUnlessTold } from './at-once';
import { listOf, resolveCodeLayers } from './code-layers';
import type { Animations } from './options';
import { play } from './play';

/** What entrances need, of elements and of plain text. */
const parts: Partial< Parts > = {
	...coreParts,
	split: text,
	looks: watchLooks,
	children,
	stagger,
	clip,
};

async function load(): Promise< void > {
	const { allParts } = await import( '../all-parts' );
	Object.assign( parts, allParts.parts );
}

const canPlay = ( layer: Layer, elements: HTMLElement[] ) =>
	allPartNamesOf( layer ).every( ( name ) => parts[ name ] ) &&
	( ! splitsText( layer ) ||
		!! parts.typography ||
		elements.every( ( element ) => isPlain( element ) ) );

/** As the main entry's `animate`, but it fetches the rarer parts when a layer first needs one. */
export async function animate(
	targets: SplitTarget,
	animation: Animations = {}
): Promise< Controls > {
	const given = listOf( animation );
	const elements = elementsOf( targets );
	const layers = resolveCodeLayers( given );
	if ( ! layers.every( ( layer ) => canPlay( layer, elements ) ) ) {
		await load();
	}
	return play( elements, layers, { parts, load }, atOnceUnlessTold( given ) );
}

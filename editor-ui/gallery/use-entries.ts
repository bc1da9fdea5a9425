import { useRegistry } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { viewOf } from '../layers/view';
import { blockText, readBlock } from '../page/blocks';
import { hasPicture, kindOf } from '../page/kind';
import { usePresets } from '../presets';
import { categoriesOf } from './categories';
import { entriesFor } from './entries';
import { presetLookId, type Place } from './look';

function selectedId( { targets, index }: Place ): string | undefined {
	const [ { animations, preset } ] = targets;
	if ( targets.length > 1 || ! animations[ index ] ) {
		return undefined;
	}
	return preset
		? presetLookId( preset )
		: viewOf( animations[ index ] ).effect.family;
}

/** What the gallery offers. It is read as the gallery opens: any other edit closes it. */
export function useEntries( clientIds: string[], index: number ) {
	const registry = useRegistry();
	const presets = usePresets();
	const [ offer ] = useState( () => {
		const targets = clientIds.map( ( clientId ) => ( {
			...readBlock( registry, clientId, presets ),
			kind: kindOf( registry, clientId ),
			hasPicture: hasPicture( registry, clientId ),
			length: blockText( clientId ).length,
		} ) );
		const place = { registry, targets, index };
		// A preset is a whole list of layers, so it cannot be one more.
		const adds = index > 0 && index >= targets[ 0 ].animations.length;
		const entries = entriesFor( place, adds ? [] : presets );
		const selected = selectedId( place );
		const categories = categoriesOf( place, entries, selected );
		return { place, entries, selected, categories };
	} );
	return offer;
}

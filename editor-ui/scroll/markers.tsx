import { store as blockEditorStore } from '@wordpress/block-editor';
import { useRegistry, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { meetingsOf } from '../../shared-core/src/drivers/scroll-range';
import type { LayerView } from '../layers/view';
import { readBlocks } from '../page/blocks';
import { sourceOf } from '../page/source';
import { blockElement } from '../preview/block-element';
import { drawMarkers } from './draw-markers';

/** Shows on the canvas where a scroll layer starts and ends, except while the author types. */
export function Markers( {
	clientId,
	layer: { values, effect },
}: {
	clientId: string;
	layer: LayerView;
} ) {
	const registry = useRegistry();
	const { isTyping, place } = useSelect(
		( select ) => ( {
			isTyping: select( blockEditorStore ).isTyping(),
			place: select( blockEditorStore ).getBlockIndex( clientId ),
		} ),
		[ clientId ]
	);
	const { source } = values;
	const meetings = JSON.stringify(
		meetingsOf( { ...values, form: effect.form } )
	);
	useEffect( () => {
		const followed =
			source && sourceOf( readBlocks( registry ), clientId, source );
		const element = blockElement( followed ? followed.clientId : clientId );
		return element && ! isTyping
			? drawMarkers( element, JSON.parse( meetings ) )
			: undefined;
	}, [ registry, clientId, source, meetings, isTyping, place ] );
	return null;
}

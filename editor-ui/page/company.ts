import { isGesture, playableLayers } from '../layers/view';
import type { Preset } from '../presets/preset';
import type { Track } from '../preview/session';
import { readBlocks, type PageBlock, type Registry } from './blocks';
import { sourceOf } from './source';

/** A block's layers, each with the id in the canvas of the block that it waits for. */
function trackOf( blocks: PageBlock[], { clientId, animations }: PageBlock ) {
	const layers = playableLayers( animations ).map( ( layer ) => {
		const source = sourceOf( blocks, clientId, layer.source );
		return source
			? { ...layer, source: `block-${ source.clientId }` }
			: layer;
	} );
	return { clientId, layers };
}

/** What plays with a block: its own layers, then all that answers the same gesture, as the parts of a card do. */
export function tracksWith(
	registry: Registry,
	block: PageBlock,
	presets: Preset[]
): Track[] {
	const isLinked =
		!! block.id || block.animations.some( ( { source } ) => source );
	const blocks = isLinked
		? readBlocks( registry, presets ).filter(
				( other ) => other.id || other.animations.length
			)
		: [];
	const placesOf = ( { clientId, layers }: Track ) =>
		layers.map( ( layer ) =>
			isGesture( layer )
				? `${ layer.trigger } ${ layer.source ?? `block-${ clientId }` }`
				: undefined
		);
	const own = trackOf( blocks, block );
	const shared = placesOf( own ).filter( Boolean );
	const others = blocks
		.filter( ( { clientId } ) => clientId !== block.clientId )
		.map( ( other ) => {
			const track = trackOf( blocks, other );
			const places = placesOf( track );
			return {
				...track,
				layers: track.layers.filter( ( _, index ) =>
					shared.includes( places[ index ] )
				),
			};
		} );
	return [ own, ...others.filter( ( { layers } ) => layers.length ) ];
}

import type { Layer } from '../../shared-core/src/schema/resolve';
import { playableLayers } from '../layers/view';
import type { Preset } from '../presets/preset';
import { blockElement } from '../preview/block-element';
import { canSplit } from './abilities';
import {
	blockText,
	isMorph,
	readBlocks,
	type PageBlock,
	type Registry,
} from './blocks';
import { morphTiming } from './morph-timing';
import { piecesOf } from './pieces';
import { schedule, type Span } from './schedule';
import { warningsOf } from './warnings';

export interface SurveyedBlock extends PageBlock {
	text: string;
	morph: ReturnType< typeof morphTiming >;
	layers: { layer: Layer; span: Span; warnings: string[] }[];
}

export interface SurveyedLayer {
	block: SurveyedBlock;
	/** Its place in the block's list. */
	index: number;
	layer: Layer;
	span: Span;
}

export const layersOf = ( blocks: SurveyedBlock[] ): SurveyedLayer[] =>
	blocks.flatMap( ( block ) =>
		block.layers.map( ( each, index ) => ( { ...each, block, index } ) )
	);

/** The blocks that one waits for, however indirectly, and that block itself. */
function withLeaders( blocks: PageBlock[], clientId: string ): PageBlock[] {
	const needed = new Set(
		blocks.filter( ( block ) => block.clientId === clientId )
	);
	for ( const { animations } of needed ) {
		blocks
			.filter(
				( { id } ) =>
					id && animations.some( ( { source } ) => source === id )
			)
			.forEach( ( leader ) => needed.add( leader ) );
	}
	return blocks.filter( ( block ) => needed.has( block ) );
}

/** The timing and the troubles of every animated block, or of just one. */
export function survey(
	registry: Registry,
	presets: Preset[],
	only?: string
): SurveyedBlock[] {
	const all = readBlocks( registry, presets ).filter(
		( block ) => block.id || block.animations.length || isMorph( block )
	);
	const parts = ( only ? withLeaders( all, only ) : all ).map( ( block ) => {
		const element = blockElement( block.clientId );
		const layers = playableLayers( block.animations ).map( ( layer ) => {
			const { unit, count } = piecesOf( element, layer );
			return { layer, unit, pieces: count };
		} );
		return { block, element, id: block.id, layers };
	} );
	const spans = schedule( parts );
	return parts
		.map( ( { block, element, layers }, part ) => ( {
			...block,
			morph: morphTiming( registry, block ),
			text: blockText( block.clientId ).slice( 0, 80 ),
			layers: layers.map( ( { layer, unit }, index ) => {
				const span = spans[ part ][ index ];
				return {
					layer,
					span,
					warnings: warningsOf( {
						layer,
						span,
						unit,
						element,
						canSplit: canSplit( block.name ),
					} ),
				};
			} ),
		} ) )
		.filter(
			( block ) =>
				( block.layers.length || block.morph ) &&
				( ! only || block.clientId === only )
		);
}

import { createBlock, type BlockTransform } from '@wordpress/blocks';
import {
	gapsOf,
	isBlank,
	type MorphAttributes,
} from '../../editor-ui/morph/attributes';
import { isBound } from '../../editor-ui/stored/bindings';
import type { Stored } from '../../editor-ui/stored/record';
import metadata from './block.json';

const SPLIT_TEXT = 'letterplay/split-text';
const TEXT_BLOCKS = [ 'core/heading', 'core/paragraph', SPLIT_TEXT ];

/** A binding names an attribute that the other block lacks, so its text would be lost, in every use of a pattern. */
const isMatch = ( sources: Stored | Stored[] ) =>
	! [ sources ].flat().some( isBound );

/** Each selected block becomes a phrase, in the style of the first. */
const from: BlockTransform = {
	type: 'block',
	blocks: TEXT_BLOCKS,
	isMultiBlock: true,
	isMatch,
	transform( selected ) {
		const sources = [ selected ].flat();
		return createBlock( metadata.name, {
			level: 0,
			...sources[ 0 ],
			phrases: sources.map( ( { content } ) => `${ content ?? '' }` ),
		} );
	},
};

/** Each phrase becomes a block, with the fixed text around it. */
const to = ( name: string ): BlockTransform => ( {
	type: 'block',
	blocks: [ name ],
	isMatch,
	transform( source ) {
		const attributes = source as MorphAttributes;
		const { phrases, before, after, level } = attributes;
		const gaps = gapsOf( attributes );
		const filled = phrases.filter( ( phrase ) => ! isBlank( phrase ) );
		return ( filled.length ? filled : [ '' ] ).map( ( phrase, index ) =>
			createBlock( name, {
				...attributes,
				// An anchor must stay unique.
				...( index && { anchor: undefined } ),
				level: name === SPLIT_TEXT ? level : level || undefined,
				content: before + gaps.before + phrase + gaps.after + after,
			} )
		);
	},
} );

export const transforms = { from: [ from ], to: TEXT_BLOCKS.map( to ) };

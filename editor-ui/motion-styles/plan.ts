/** Asks the server what a style gives the blocks in the editor, so that the rules are matched in one place. */
import apiFetch from '@wordpress/api-fetch';
import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockContent, getBlockType, type Block } from '@wordpress/blocks';
import type { Registry } from '../page/blocks';
import type { Stored } from '../stored/record';

export interface Choice {
	clientId: string;
	animations: Stored[];
	/** It belongs to a synced pattern, a template part or a menu, and would not be saved with this page. */
	isShared: boolean;
}

/** A block as PHP's `parse_blocks()` gives it. */
interface ParsedBlock {
	blockName: string;
	attrs: Stored;
	innerHTML: string;
	innerBlocks: ParsedBlock[];
}

const TEMPLATE_TYPES = [ 'wp_template', 'wp_template_part' ];

/** What is being edited. By name: the widgets screen must not load that package. */
function documentOf( { select }: Registry ) {
	const editor = select( 'core/editor' );
	const postType: string | undefined = editor?.getCurrentPostType();
	if ( ! postType || TEMPLATE_TYPES.includes( postType ) ) {
		return { root: '', area: 'template' };
	}
	const [ content = '' ] =
		editor.getRenderingMode() === 'post-only'
			? []
			: select( blockEditorStore ).getBlocksByName( 'core/post-content' );
	return { root: content, area: 'content', postType };
}

function commentAttributes( { name, attributes }: Block ): Stored {
	const definitions = getBlockType( name )?.attributes ?? {};
	return Object.fromEntries(
		Object.entries( attributes ).filter(
			( [ key ] ) => ! definitions[ key ]?.source
		)
	);
}

/** The tree under a block, and the same blocks in the order of the server's answer. */
function readTree( registry: Registry, root: string ) {
	const { getBlock, getBlockOrder, areInnerBlocksControlled } =
		registry.select( blockEditorStore );
	const order: Omit< Choice, 'animations' >[] = [];
	const childrenOf = ( parent: string, isShared: boolean ): ParsedBlock[] =>
		getBlockOrder( parent ).map( ( clientId: string ) => {
			order.push( { clientId, isShared } );
			const block = getBlock( clientId ) as Block;
			const innerBlocks = childrenOf(
				clientId,
				isShared || areInnerBlocksControlled( clientId )
			);
			return {
				blockName: block.name,
				attrs: commentAttributes( block ),
				innerHTML:
					innerBlocks.length > 0 ? '' : getBlockContent( block ),
				innerBlocks,
			};
		} );
	return { blocks: childrenOf( root, false ), order };
}

/** Selecting one block after another asks the same question. */
let last:
	{ question: string; answer: Promise< { plan: Stored[][] } > } | undefined;

function ask( path: string, data: object ) {
	const question = path + JSON.stringify( data );
	if ( last?.question !== question ) {
		last = { question, answer: apiFetch( { path, method: 'POST', data } ) };
		last.answer.catch( () => ( last = undefined ) );
	}
	return last.answer;
}

/** The blocks that would inherit something from a style. */
export async function fetchPlan(
	registry: Registry,
	styleId: string
): Promise< Choice[] > {
	const { root, ...place } = documentOf( registry );
	const { blocks, order } = readTree( registry, root );
	const { plan } = await ask(
		`/letterplay/v1/motion-styles/${ styleId }/plan`,
		{ ...place, blocks }
	);
	return order
		.map( ( block, index ) => ( { ...block, animations: plan[ index ] } ) )
		.filter( ( { animations } ) => animations.length > 0 );
}

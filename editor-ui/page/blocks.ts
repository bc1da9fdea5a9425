/** Reads the blocks on the page. Nothing here subscribes, so typing costs nothing. */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import type { useRegistry } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import type { Preset } from '../presets/preset';
import { blockElement } from '../preview/block-element';
import { asRecords, type Stored } from '../stored/record';
import { settingsOf, storedListOf } from '../stored/settings';

export type Registry = ReturnType< typeof useRegistry >;

export interface PageBlock {
	clientId: string;
	name: string;
	/** The name that sequences know it by. */
	id?: string;
	preset?: string;
	animations: Stored[];
}

const asString = ( value: unknown ) =>
	typeof value === 'string' ? value : undefined;

/** A preset that the site has wins over the block's copy of it, as it does at render. */
export function readBlock(
	registry: Registry,
	clientId: string,
	presets: Preset[] = []
): PageBlock {
	const { getBlockName, getBlockAttributes } =
		registry.select( blockEditorStore );
	const name = getBlockName( clientId ) ?? '';
	const attributes = getBlockAttributes( clientId );
	const { id, preset } = settingsOf( attributes );
	const followed = presets.find( ( each ) => each.id === preset );
	return {
		clientId,
		name,
		id: asString( id ),
		preset: asString( preset ),
		animations: asRecords(
			followed?.animations ?? storedListOf( name, attributes )
		),
	};
}

export const readBlocks = (
	registry: Registry,
	presets?: Preset[]
): PageBlock[] =>
	registry
		.select( blockEditorStore )
		.getClientIdsWithDescendants()
		.map( ( clientId: string ) =>
			readBlock( registry, clientId, presets )
		);

/** What a block says in the canvas, without the editor's invisible characters. */
export const blockText = ( clientId: string ) =>
	( blockElement( clientId )?.innerText ?? '' )
		.replace( /[\s\ufeff]+/g, ' ' )
		.trim();

/** A Letter Morph moves with no layer at all. */
export const isMorph = ( { name }: PageBlock ) =>
	name === 'letterplay/letter-morph';

export const blockTitle = ( { name }: PageBlock ) =>
	getBlockType( name )?.title ?? name;

export function blockLabel( block: PageBlock ): string {
	const text = [ ...blockText( block.clientId ).slice( 0, 80 ) ];
	return text.length
		? sprintf(
				/* translators: 1: A kind of block, such as Heading. 2: The start of its text. */
				__( '%1$s: %2$s', 'letterplay' ),
				blockTitle( block ),
				text.slice( 0, 32 ).join( '' ) + ( text.length > 32 ? '…' : '' )
			)
		: blockTitle( block );
}

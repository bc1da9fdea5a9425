import { store as blockEditorStore } from '@wordpress/block-editor';
import type { Stored } from '../stored/record';
import { withAnimations, withSettings } from '../stored/settings';
import { readBlock, readBlocks, type PageBlock, type Registry } from './blocks';
import { sourceOf } from './source';
import { beginUndoStep } from './undo-step';

function update(
	registry: Registry,
	clientId: string,
	change: ( attributes: Stored | null ) => Stored
) {
	const attributes = registry
		.select( blockEditorStore )
		.getBlockAttributes( clientId );
	registry
		.dispatch( blockEditorStore )
		.updateBlockAttributes( clientId, change( attributes ) );
}

const setId = ( registry: Registry, clientId: string, id?: string ) =>
	update( registry, clientId, ( attributes ) =>
		withSettings( attributes, { id } )
	);

const sourcesOf = ( { animations }: PageBlock ) =>
	animations.map( ( { source } ) => source ).filter( Boolean );

/** Takes away those of the ids that nothing waits for any more. */
function releaseIds( registry: Registry, ids: unknown[] ) {
	const blocks = ids.length ? readBlocks( registry ) : [];
	const awaited = blocks.flatMap( sourcesOf );
	for ( const { clientId, id } of blocks ) {
		if ( ids.includes( id ) && ! awaited.includes( id ) ) {
			setId( registry, clientId );
		}
	}
}

export function writeAnimations(
	registry: Registry,
	clientId: string,
	animations: unknown[],
	preset?: string
) {
	const before = readBlock( registry, clientId );
	registry.batch( () => {
		beginUndoStep( registry );
		update( registry, clientId, ( attributes ) =>
			withAnimations( before.name, attributes, animations, preset )
		);
		const kept = sourcesOf( readBlock( registry, clientId ) );
		releaseIds(
			registry,
			sourcesOf( before ).filter( ( id ) => ! kept.includes( id ) )
		);
	} );
}

/** A block's new list of layers. */
export interface Change {
	clientId: string;
	animations: Stored[];
	preset?: string;
	/** An id to give it, for others that follow it. */
	id?: string;
}

/** As one step in the history. */
export function writeChanges( registry: Registry, changes: Change[] ) {
	registry.batch( () => {
		for ( const { clientId, animations, preset } of changes ) {
			writeAnimations( registry, clientId, animations, preset );
		}
		for ( const { clientId, id } of changes.filter(
			( change ) => change.id
		) ) {
			setId( registry, clientId, id );
		}
	} );
}

/** An id by which `follower` finds this block, made if it has none or a duplicate is nearer. */
export function claimId(
	registry: Registry,
	clientId: string,
	follower: string
): string {
	const blocks = readBlocks( registry );
	const { id } = readBlock( registry, clientId );
	if ( id && sourceOf( blocks, follower, id )?.clientId === clientId ) {
		return id;
	}
	const fresh = clientId.slice( 0, 8 );
	setId( registry, clientId, fresh );
	return fresh;
}

import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { childrenOf } from '../../shared-core/src/targets/children';
import { editLayer } from '../layers/edit';
import { isTextUnit, viewOf } from '../layers/view';
import { blockElement } from '../preview/block-element';
import type { Stored } from '../stored/record';
import type { Registry } from './blocks';

/** They render no element of their own, or save no settings. */
const WITHOUT_ELEMENT = new Set( [
	'core/freeform',
	'core/missing',
	'core/more',
	'core/nextpage',
	'core/page-list-item',
	'core/pattern',
	'core/shortcode',
	'core/widget-area',
] );

/** Pictures and the like, and Letter Morph, which moves its own letters. */
const IN_ONE_PIECE = new Set( [
	'core/audio',
	'core/avatar',
	'core/embed',
	'core/icon',
	'core/image',
	'core/post-featured-image',
	'core/separator',
	'core/site-logo',
	'core/social-link',
	'core/spacer',
	'core/video',
	'letterplay/letter-morph',
] );

/** Whether a change to its animation would be saved with what is being edited. */
export function canAnimate(
	select: Registry[ 'select' ],
	clientId: string
): boolean {
	const { getBlockName, getBlockEditingMode, getBlockParentsByBlockName } =
		select( blockEditorStore );
	const name = getBlockName( clientId ) ?? '';
	const mode = getBlockEditingMode( clientId );
	if (
		WITHOUT_ELEMENT.has( name ) ||
		! getBlockType( name )?.attributes.metadata
	) {
		return false;
	}
	if ( mode !== 'contentOnly' ) {
		return mode === 'default';
	}
	const isInside = ( parent: string ) =>
		getBlockParentsByBlockName( clientId, parent ).length > 0;
	// By name: the widgets screen must not load that package.
	const showsTemplate =
		select( 'core/editor' )?.getRenderingMode() === 'template-locked';
	return (
		! isInside( 'core/block' ) &&
		( ! showsTemplate || isInside( 'core/post-content' ) )
	);
}

export const canSplit = ( blockName: string ) =>
	! IN_ONE_PIECE.has( blockName );

/** The layers without a unit that this block cannot have. */
export const fitToBlock = ( blockName: string, animations: Stored[] ) =>
	animations.map( ( layer ) =>
		canSplit( blockName ) || ! isTextUnit( viewOf( layer ).own.unit )
			? layer
			: editLayer( layer, { unit: undefined } )
	);

/** Inner blocks, or the items that a dynamic block such as Latest Posts draws. */
export function hasChildren( registry: Registry, clientId: string ): boolean {
	const { getBlockName, getBlockCount } = registry.select( blockEditorStore );
	const name = getBlockName( clientId ) ?? '';
	const element = blockElement( clientId );
	return (
		name === 'letterplay/scroll-reveal' ||
		getBlockCount( clientId ) > 0 ||
		( canSplit( name ) && !! element && childrenOf( element ).length > 1 )
	);
}

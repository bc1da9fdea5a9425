/** A card is a block that answers to the pointer as one thing, with blocks inside it that follow. */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { asRecord } from '../stored/record';
import { canAnimate } from './abilities';
import type { Registry } from './blocks';
import { hasPicture, kindOf } from './kind';

const CARDS = [
	'core/column',
	'core/cover',
	'core/media-text',
	'core/post-template',
];

/** They only line up their items, or hold the whole page. */
const NEVER_CARDS = [
	'core/buttons',
	'core/list',
	'core/post-content',
	'core/query',
	'core/social-links',
];

function looksLikeCard( registry: Registry, clientId: string ): boolean {
	const { getBlockName, getBlockAttributes, getBlockRootClientId } =
		registry.select( blockEditorStore );
	const { backgroundColor, gradient, style } = asRecord(
		getBlockAttributes( clientId )
	);
	const { border, shadow, color } = asRecord( style );
	const parent = getBlockRootClientId( clientId );
	const isInGrid =
		!! parent &&
		asRecord( getBlockAttributes( parent )?.layout ).type === 'grid';
	return (
		CARDS.includes( getBlockName( clientId ) ?? '' ) ||
		isInGrid ||
		[
			backgroundColor,
			gradient,
			border,
			shadow,
			asRecord( color ).background,
		].some( Boolean )
	);
}

/** The ancestor that the author most likely thinks of as this block's card. */
export function cardAround(
	registry: Registry,
	clientId: string
): string | undefined {
	const { getBlockParents, getBlockName } =
		registry.select( blockEditorStore );
	const nearestFirst: string[] = getBlockParents( clientId, true ).filter(
		( id: string ) =>
			canAnimate( registry.select, id ) &&
			! NEVER_CARDS.includes( getBlockName( id ) ?? '' )
	);
	return (
		nearestFirst.find( ( id ) => looksLikeCard( registry, id ) ) ??
		nearestFirst[ 0 ]
	);
}

/** A card's first picture, which may be its own, and its last button or link. */
export function partsOfCard( registry: Registry, clientId: string ) {
	const inside: string[] = registry
		.select( blockEditorStore )
		.getClientIdsOfDescendants( [ clientId ] )
		.filter( ( id: string ) => canAnimate( registry.select, id ) );
	return {
		picture: [ clientId, ...inside ].find( ( id ) =>
			hasPicture( registry, id )
		),
		arrow: inside.findLast( ( id ) => kindOf( registry, id ) === 'button' ),
	};
}

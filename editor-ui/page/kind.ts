import { store as blockEditorStore } from '@wordpress/block-editor';
import { asRecord, type Stored } from '../stored/record';
import type { Registry } from './blocks';

/** What a block is to a designer, which decides the looks that suit it. */
export type Kind =
	| 'heading'
	| 'text'
	| 'button'
	| 'picture'
	| 'cover'
	| 'header'
	| 'collection'
	| 'section'
	| 'other';

const BY_NAME: Partial< Record< string, Kind > > = {
	'core/heading': 'heading',
	'core/post-title': 'heading',
	'core/query-title': 'heading',
	'core/site-title': 'heading',
	'core/list-item': 'text',
	'core/paragraph': 'text',
	'core/post-excerpt': 'text',
	'core/pullquote': 'text',
	'core/quote': 'text',
	'core/site-tagline': 'text',
	'core/verse': 'text',
	'core/button': 'button',
	'core/read-more': 'button',
	'core/social-link': 'button',
	'core/image': 'picture',
	'core/post-featured-image': 'picture',
	'core/video': 'picture',
	'core/cover': 'cover',
	'core/media-text': 'cover',
	'core/latest-posts': 'collection',
	'core/post-template': 'collection',
};

/** Rows of like things, once they hold more than one. */
const ROWS = [
	'core/buttons',
	'core/columns',
	'core/gallery',
	'core/list',
	'core/social-links',
];

const isHeader = ( { tagName, area, slug, style }: Stored ) =>
	[ tagName, area, slug ].includes( 'header' ) ||
	asRecord( asRecord( style ).position ).type === 'sticky';

function isRow( name: string, { layout }: Stored ) {
	const { type, orientation } = asRecord( layout );
	return (
		ROWS.includes( name ) ||
		type === 'grid' ||
		( type === 'flex' && orientation !== 'vertical' )
	);
}

const WITH_PICTURE = [
	'core/gallery',
	'core/image',
	'core/post-featured-image',
	'core/video',
];

/** Whether it is a frame with a picture or a video of its own. */
export function hasPicture( registry: Registry, clientId: string ): boolean {
	const { getBlockName, getBlockAttributes } =
		registry.select( blockEditorStore );
	const name = getBlockName( clientId ) ?? '';
	const { url, mediaUrl, useFeaturedImage, style } = asRecord(
		getBlockAttributes( clientId )
	);
	if ( BY_NAME[ name ] === 'cover' ) {
		return !! ( url || mediaUrl || useFeaturedImage );
	}
	return (
		WITH_PICTURE.includes( name ) ||
		!! asRecord( asRecord( style ).background ).backgroundImage
	);
}

export function kindOf( registry: Registry, clientId: string ): Kind {
	const { getBlockName, getBlockAttributes, getBlockCount } =
		registry.select( blockEditorStore );
	const name = getBlockName( clientId ) ?? '';
	const attributes = asRecord( getBlockAttributes( clientId ) );
	const count = getBlockCount( clientId );
	if ( name === 'letterplay/split-text' ) {
		return attributes.level === 0 ? 'text' : 'heading';
	}
	if ( BY_NAME[ name ] ) {
		return BY_NAME[ name ];
	}
	if ( isHeader( attributes ) ) {
		return 'header';
	}
	if ( name === 'core/group' && hasPicture( registry, clientId ) ) {
		return 'cover';
	}
	if ( count > 1 && isRow( name, attributes ) ) {
		return 'collection';
	}
	if ( name === 'core/buttons' ) {
		return 'button';
	}
	return count > 0 || name === 'letterplay/scroll-reveal'
		? 'section'
		: 'other';
}

import { RichText, useBlockProps } from '@wordpress/block-editor';
import type { BlockSaveProps } from '@wordpress/blocks';
import {
	gapsOf,
	isBlank,
	type MorphAttributes,
} from '../../editor-ui/morph/attributes';
import { elementOf } from './element';
import { toSaved } from './saved-text';

const part = ( name: string, html: string ) =>
	`<span class="letterplay-morph__${ name }">${ toSaved( html ) }</span>`;

/** With the plugin off it reads “We build sites / shops / apps that last”. */
export function save( { attributes }: BlockSaveProps< MorphAttributes > ) {
	const { phrases, before, after, level } = attributes;
	const { Tag, className } = elementOf( level );
	const gaps = gapsOf( attributes );
	const first = phrases.findIndex( ( phrase ) => ! isBlank( phrase ) );
	const html = [
		before && part( 'before', before ) + gaps.before,
		...phrases.map(
			( phrase, index ) =>
				( index > first && ! isBlank( phrase ) ? ' / ' : '' ) +
				part( 'phrase', phrase )
		),
		after && gaps.after + part( 'after', after ),
	].join( '' );
	return (
		<Tag { ...useBlockProps.save( { className } ) }>
			<RichText.Content value={ html } />
		</Tag>
	);
}

import { safeHTML } from '@wordpress/dom';
import type { Text } from '../../shared-core/src/renderers/morph/stage';
import { gapsOf, isBlank, type MorphAttributes } from './attributes';

export function nodeOf( html: string, document: Document ): Node {
	const template = document.createElement( 'template' );
	template.innerHTML = safeHTML( html );
	return template.content;
}

/** The block's text as the page will have it, ready for the player. */
export function stageText(
	attributes: MorphAttributes,
	document: Document
): Text {
	const toNode = ( html: string ) => nodeOf( html, document );
	const gaps = gapsOf( attributes );
	return {
		phrases: attributes.phrases
			.filter( ( phrase ) => ! isBlank( phrase ) )
			.map( toNode ),
		before: toNode( attributes.before + gaps.before ),
		after: toNode( gaps.after + attributes.after ),
	};
}

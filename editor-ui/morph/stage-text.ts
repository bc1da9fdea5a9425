import { safeHTML } from '@wordpress/dom';
import type { Text } from '../../shared-core/src/renderers/morph/stage';
import { gapsOf, isBlank, type MorphAttributes } from './attributes';

/** The block's text as the page will have it, ready for the player. */
export function stageText(
	attributes: MorphAttributes,
	document: Document
): Text {
	const nodeOf = ( html: string ) => {
		const template = document.createElement( 'template' );
		template.innerHTML = safeHTML( html );
		return template.content;
	};
	const gaps = gapsOf( attributes );
	return {
		phrases: attributes.phrases
			.filter( ( phrase ) => ! isBlank( phrase ) )
			.map( nodeOf ),
		before: nodeOf( attributes.before + gaps.before ),
		after: nodeOf( gaps.after + attributes.after ),
	};
}

import { DRAWN, SPLIT } from '../attributes';
import { isElement, isText } from '../nodes';
import { RUBY_TEXT, type Passage, type Span } from './passage';

function trimmed( text: string, { start, end }: Span ): Span {
	const part = text.slice( start, end );
	const from = end - part.trimStart().length;
	return { start: from, end: from + part.trim().length };
}

/**
 * The markup of a stretch of a passage, without the spaces at its ends. Each
 * element that the stretch touches is opened and closed in it.
 *
 * @param passage What to copy from.
 * @param stretch Offsets in its text.
 * @param suffix  Text to put after the last letter or picture.
 */
export function excerpt( passage: Passage, stretch: Span, suffix = '' ) {
	const { root, text, spans } = passage;
	const { start: from, end: to } = trimmed( text, stretch );
	const holder = root.ownerDocument.createElement( 'template' );
	const inert = holder.content.ownerDocument;
	let last: ChildNode | undefined;

	/** What has no text goes with the stretch that it stands in, and ruby text with the letter before it. */
	function isWithin( node: Node, { start, end }: Span ): boolean {
		if ( start < end ) {
			return start < to && end > from;
		}
		if ( isElement( node ) && node.matches( RUBY_TEXT ) ) {
			return start > from && start <= to;
		}
		return (
			start >= stretch.start &&
			( start < stretch.end || stretch.end === text.length )
		);
	}

	function copy( node: Node, { start, end }: Span ): ChildNode {
		const isCut = [ ...node.childNodes ].some( ( child ) =>
			spans.has( child )
		);
		const twin = inert.importNode( node, ! isCut ) as ChildNode;
		if ( isText( twin ) ) {
			twin.data = twin.data.slice(
				Math.max( 0, from - start ),
				to - start
			);
		} else if ( isElement( twin ) ) {
			twin.removeAttribute( DRAWN );
			twin.removeAttribute( SPLIT );
			// An element that runs through several excerpts keeps its id in the first.
			if ( text.slice( start, from ).trim() ) {
				twin.removeAttribute( 'id' );
			}
			copyChildren( node, twin );
		}
		if ( ! isCut && start < end ) {
			last = twin;
		}
		return twin;
	}

	function copyChildren( parent: Node, twin: ParentNode ) {
		for ( const child of parent.childNodes ) {
			const span = spans.get( child );
			if ( span && isWithin( child, span ) ) {
				twin.append( copy( child, span ) );
			}
		}
	}

	copyChildren( root, holder.content );
	last?.after( suffix );
	return holder.innerHTML;
}

import { isDrawing, isElement, isText } from '../nodes';

/** Where a node starts and ends in a passage's text. */
export interface Span {
	start: number;
	end: number;
}

/** Markup, and its text as a reader meets it: a line feed at each hard break, and U+FFFC for each picture. */
export interface Passage {
	root: Element | DocumentFragment;
	text: string;
	spans: Map< Node, Span >;
}

/** By tag, since markup in a string has no styles. */
const BLOCKS =
	'address,article,aside,blockquote,caption,dd,details,div,dl,dt,figcaption,figure,footer,h1,h2,h3,h4,h5,h6,header,hr,li,main,nav,ol,p,pre,section,summary,table,td,th,tr,ul';

const PICTURES =
	'img,picture,svg,math,video,audio,canvas,iframe,object,embed,input,select,textarea';

export const RUBY_TEXT = 'rt,rp';

const UNREAD = `script,style,template,${ RUBY_TEXT }`;

/** A template loads no image and runs no script. */
function parse( html: string ): DocumentFragment {
	const template = document.createElement( 'template' );
	template.innerHTML = html;
	return template.content;
}

export function readPassage( source: string | Element ): Passage {
	const root = typeof source === 'string' ? parse( source ) : source;
	const spans = new Map< Node, Span >();
	let text = '';

	function read( node: Node ) {
		const edge = isElement( node ) && node.matches( BLOCKS ) ? '\n' : '';
		text += edge;
		const start = text.length;
		if ( isText( node ) ) {
			text += node.parentElement?.closest( 'pre' )
				? node.data
				: node.data.replaceAll( '\n', ' ' );
		} else if ( isElement( node ) && node.matches( 'br' ) ) {
			text += '\n';
		} else if ( isElement( node ) && node.matches( PICTURES ) ) {
			text += '\ufffc';
		} else if ( isElement( node ) && ! node.matches( UNREAD ) ) {
			readChildren( node );
		}
		spans.set( node, { start, end: text.length } );
		text += edge;
	}

	function readChildren( parent: Node ) {
		[ ...parent.childNodes ]
			.filter( ( child ) => ! isDrawing( child ) )
			.forEach( read );
	}

	readChildren( root );
	return { root, text, spans };
}

import { isOnScreen } from '../travellers';

/** A letter as it stands on a page. Plain data, so that the next page can draw it. */
export interface Letter {
	text: string;
	/** The rest of its text node, on which its shape depends. */
	before: string;
	after: string;
	css: string;
	language: string;
	fontSize: number;
	/** Its centre, in the viewport. */
	x: number;
	y: number;
}

/** A longer text is no title, and would be a swarm. */
const MAX_LENGTH = 160;

const LOOK = [
	'color',
	'direction',
	'font-family',
	'font-feature-settings',
	'font-kerning',
	'font-optical-sizing',
	'font-size',
	'font-stretch',
	'font-style',
	'font-synthesis',
	'font-variant',
	'font-variation-settings',
	'font-weight',
	'letter-spacing',
	'text-rendering',
	'text-shadow',
	'text-transform',
	'-webkit-font-smoothing',
	'-webkit-text-stroke',
];

/** Two letters that cannot part: from Arabic to Myanmar, in Khmer and in Mongolian, and the common ligatures. */
const JOINED = /^[\u0600-\u109f\u1780-\u18af\ufb50-\ufefc]{2}|^f[bfhijklt]/;

/** Where each letter starts and ends. Both pages cut alike, whatever their fonts. */
function spansOf( text: string ): Array< [ number, number ] > {
	const spans: Array< [ number, number ] > = [];
	for ( const { segment, index } of new Intl.Segmenter().segment( text ) ) {
		const last = spans.at( -1 );
		const end = index + segment.length;
		if ( last && JOINED.test( text.slice( index - 1 ) ) ) {
			last[ 1 ] = end;
		} else if ( segment.trim() ) {
			spans.push( [ index, end ] );
		}
	}
	return spans;
}

export function centreOf( { x, y, width, height }: DOMRect ) {
	return { x: x + width / 2, y: y + height / 2 };
}

function lettersIn( node: Text, parent: HTMLElement ): Letter[] {
	const style = getComputedStyle( parent );
	const look = {
		css: LOOK.map(
			( name ) => `${ name }:${ style.getPropertyValue( name ) }`
		).join( ';' ),
		language: parent.closest< HTMLElement >( '[lang]' )?.lang ?? '',
		fontSize: parseFloat( style.fontSize ),
	};
	const range = new Range();
	return spansOf( node.data ).map( ( [ start, end ] ) => {
		range.setStart( node, start );
		range.setEnd( node, end );
		return {
			text: node.data.slice( start, end ),
			before: node.data.slice( 0, start ),
			after: node.data.slice( end ),
			...look,
			...centreOf( range.getBoundingClientRect() ),
		};
	} );
}

/** Whether copies of its letters would look as they do. They have no gradient, and are not turned or cut short. */
function canBeCopied( element: Element ): boolean {
	const { backgroundClip, writingMode } = getComputedStyle( element );
	return (
		! backgroundClip.includes( 'text' ) &&
		writingMode === 'horizontal-tb' &&
		element.scrollHeight <= element.clientHeight * 1.4
	);
}

/** The letters that an element shows, in reading order; none if they cannot fly. */
export function lettersOf( element: HTMLElement ): Letter[] {
	const nodes: Array< [ Text, HTMLElement ] > = [];
	const walker = document.createTreeWalker( element, NodeFilter.SHOW_TEXT );
	while ( walker.nextNode() ) {
		const parent = walker.currentNode.parentElement as HTMLElement;
		if (
			isOnScreen( parent ) &&
			parent.checkVisibility( { visibilityProperty: true } )
		) {
			nodes.push( [ walker.currentNode as Text, parent ] );
		}
	}
	const text = nodes.map( ( [ node ] ) => node.data.trim() ).join( '' );
	const holders = [ element, ...nodes.map( ( [ , parent ] ) => parent ) ];
	return text.length <= MAX_LENGTH && holders.every( canBeCopied )
		? nodes.flatMap( ( [ node, parent ] ) => lettersIn( node, parent ) )
		: [];
}

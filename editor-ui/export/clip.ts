/** Top, right, bottom and left on the screen. */
type Edges = number[];

const FAR = 2000;

function clipOf(
	element: Element,
	style: CSSStyleDeclaration
): Edges | undefined {
	const inset = /^inset\(([^()]+)\)/.exec( style.clipPath )?.[ 1 ];
	if ( ! inset && style.overflow === 'visible' ) {
		return undefined;
	}
	const box = element.getBoundingClientRect();
	const [ top, right = top, bottom = top, left = right ] = (
		inset ?? '0'
	).split( ' ' );
	const length = ( text: string, whole: number ) =>
		( parseFloat( text ) || 0 ) *
		( text.endsWith( '%' ) ? whole / 100 : 1 );
	return [
		box.top + length( top, box.height ),
		box.right - length( right, box.width ),
		box.bottom - length( bottom, box.height ),
		box.left + length( left, box.width ),
	];
}

/** The corners of what a piece's masks and clips leave, in its own space, and whether it has any. */
export function readClip(
	chain: [ Element, CSSStyleDeclaration ][],
	toScreen: DOMMatrix
): { corners: number[]; isClipped: boolean } {
	const clips = chain
		.map( ( [ element, style ] ) => clipOf( element, style ) )
		.filter( ( clip ) => !! clip );
	const edges = ( side: number ) => clips.map( ( clip ) => clip[ side ] );
	const top = Math.max( toScreen.f - FAR, ...edges( 0 ) );
	const left = Math.max( toScreen.e - FAR, ...edges( 3 ) );
	const right = Math.max( left, Math.min( toScreen.e + FAR, ...edges( 1 ) ) );
	const bottom = Math.max( top, Math.min( toScreen.f + FAR, ...edges( 2 ) ) );
	const toPiece = toScreen.inverse();
	return {
		isClipped: clips.length > 0,
		corners: [
			{ x: left, y: top },
			{ x: right, y: top },
			{ x: right, y: bottom },
			{ x: left, y: bottom },
		].flatMap( ( corner ) => {
			// A piece scaled to nothing has no inverse.
			const { x, y } = toPiece.transformPoint( corner );
			return [ x || 0, y || 0 ];
		} ),
	};
}

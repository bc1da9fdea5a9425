import { windowOf } from './window';

const styleOf = ( element: Element ) =>
	windowOf( element ).getComputedStyle( element );

/** Computed colours name their alpha last, and only if it is below 1. */
const isOpaque = ( color: string ) => ! /^rgba|\//.test( color );

/** From 0 to 1. Not a number for a colour that is not given in RGB. */
function lightnessOf( color: string ): number {
	const [ red, green, blue ] =
		/^rgba?\((.+)\)/.exec( color )?.[ 1 ].split( ',' ).map( Number ) ?? [];
	return ( 0.3 * red + 0.59 * green + 0.11 * blue ) / 255;
}

function colorBehind( element: Element | null ): string {
	if ( ! element ) {
		return 'rgb(255,255,255)';
	}
	const { backgroundColor } = styleOf( element );
	return isOpaque( backgroundColor )
		? backgroundColor
		: colorBehind( element.parentElement );
}

/** The least difference in lightness at which text is easy to read. */
const LEGIBLE = 0.35;

/** The colour behind an element, unless its text would be lost on that, as white text meant for a picture is. */
export function backdropColor( element: Element ): string {
	const behind = colorBehind( element );
	const text = lightnessOf(
		styleOf( element.querySelector( 'a:not(:has(img))' ) ?? element ).color
	);
	if ( Math.abs( text - lightnessOf( behind ) ) < LEGIBLE ) {
		return text > 0.5 ? '#111' : '#fff';
	}
	return behind;
}

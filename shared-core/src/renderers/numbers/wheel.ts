import { digitsOnTheWay, isDigit, stepFrom, stepsBetween } from './digits';
import { eased } from './eased';
import { createBox, facesOf, sizeOf } from './faces';
import type { Mechanism, Turn } from './mechanism';

/** The window is this much of a character's height taller at each edge, and fades out over twice that. */
const RIM = 0.1;
const FADE = `${ ( 200 * RIM ) / ( 1 + 2 * RIM ) }%`;
const MASK = `linear-gradient(#0000,#000 ${ FADE },#000 calc(100% - ${ FADE }),#0000)`;

/** How many faces a wheel turns by. Anything but a digit takes one step. */
function stepsOf( { text, way, laps }: Turn, start: string ): number {
	if ( ! isDigit( start ) || ! isDigit( text ) ) {
		return way || 1;
	}
	return stepsBetween( start, text, way ) + ( laps ? 10 * way : 0 );
}

/** A strip of faces behind a soft window. Only the strip moves, which the compositor does by itself. */
export const wheel: Mechanism = ( turn ) => {
	const { piece, text, easing } = turn;
	if ( ! turn.from && ! isDigit( text ) ) {
		return undefined;
	}
	const start =
		turn.from?.text ?? stepFrom( text, -stepsBetween( '0', text, 1 ) );
	const overrun = turn.from?.overrun ?? 0;
	const steps = stepsOf( turn, start );
	const between = Math.abs( steps ) > 1 ? digitsOnTheWay( text, steps ) : [];
	// A new digit starts from a zero, which is narrowed like those that follow it.
	const faces = facesOf( turn, turn.from ? between : [ start, ...between ] );
	const texts = [ start, ...between, text ];
	const way = Math.sign( steps );
	const { width, height } = sizeOf( piece );
	const rim = RIM * height;
	// Digits keep well within their boxes. The tail of a letter would still show in the window.
	const pitch =
		isDigit( start ) && isDigit( text ) ? height : height + 3 * rim;

	const root = createBox(
		piece,
		`inset:${ -rim }px ${ -height }px;overflow:clip;-webkit-mask:${ MASK };mask:${ MASK }`
	);
	const strip = createBox(
		piece,
		`left:${ height }px;top:${ rim }px;width:${ width }px;height:${ height }px`
	);
	root.append( strip );
	// Its own face is at the strip's origin, so that it comes to rest untransformed.
	faces.slice( -1 - Math.abs( steps ) ).forEach( ( face, index ) => {
		face.style.translate = `0 ${ ( index * way - steps ) * pitch }px`;
		strip.append( face );
	} );

	// A wheel that was caught between two digits still shows the one that it is not going to pass.
	const side = Math.sign( overrun );
	if ( side && side !== way && isDigit( start ) ) {
		const [ , behind ] = facesOf( turn, [ stepFrom( start, side ) ] );
		behind.style.translate = `0 ${ ( side - steps ) * pitch }px`;
		strip.prepend( behind );
	}

	const distance = steps - overrun;
	const frames = [
		{
			transform: `translateY(${ distance * pitch }px)`,
			offset: 0,
			easing,
		},
		{ transform: 'translateY(0)', offset: 1 },
	];
	return {
		root,
		tracks: [ [ strip, frames ] ],
		showingAt( progress ) {
			const turned = overrun + distance * eased( easing, progress );
			const nearest = Math.max(
				0,
				Math.min( texts.length - 1, Math.round( turned * way ) )
			);
			return { text: texts[ nearest ], overrun: turned - nearest * way };
		},
	};
};

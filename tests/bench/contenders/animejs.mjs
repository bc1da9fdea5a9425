import { animate, onScroll, splitText, stagger } from 'animejs';
import { DURATION, RISE, SPREAD } from './reveal.mjs';

export const split = ( hosts ) =>
	hosts.flatMap( ( host ) => splitText( host, { chars: true } ).chars );

export const reveal = ( pieces, options ) =>
	animate( pieces, {
		opacity: [ 0, 1 ],
		y: [ RISE, 0 ],
		duration: DURATION,
		delay: stagger( [ 0, SPREAD ] ),
		...options,
	} );

export const revealWords = ( hosts ) =>
	hosts.forEach( ( target ) =>
		reveal( splitText( target ).words, {
			autoplay: onScroll( { target } ),
		} )
	);

export async function wholeJob( host ) {
	const text = splitText( host, { chars: true } );
	await reveal( text.chars );
	text.revert();
}

import { splitText } from 'griffo';
import { animate, inView, stagger } from 'motion';
import { DURATION, RISE, SPREAD } from './reveal.mjs';

export const split = ( hosts, type = 'chars' ) =>
	hosts.flatMap( ( host ) => splitText( host, { type } )[ type ] );

export const reveal = ( pieces ) =>
	animate(
		pieces,
		{ opacity: [ 0, 1 ], y: [ RISE, 0 ] },
		{
			duration: DURATION / 1000,
			delay: stagger( SPREAD / 1000 / pieces.length ),
		}
	);

export const revealWords = ( hosts ) =>
	inView( hosts, ( host ) => void reveal( split( [ host ], 'words' ) ) );

export async function wholeJob( host ) {
	const text = splitText( host, { type: 'chars' } );
	await reveal( text.chars );
	text.revert();
}

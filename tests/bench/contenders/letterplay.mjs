import { animate, splitText } from '../../../shared-core/dist/index.js';
import { DURATION, RISE, SPREAD } from './reveal.mjs';

const animation = {
	effect: 'fade-up',
	distance: RISE,
	duration: DURATION,
	staggerTotal: SPREAD,
};

export const split = ( hosts ) => splitText( hosts, { type: 'chars' } ).chars;

export const reveal = ( pieces ) => animate( pieces, animation );

/** What a block does: it splits, plays, and removes the pieces again. */
export const splitAndReveal = ( host ) =>
	animate( host, { ...animation, unit: 'chars' } );

export const tilt = ( cards ) =>
	cards.forEach( ( card ) =>
		animate( card, { effect: 'tilt-3d', trigger: 'pointer' } )
	);

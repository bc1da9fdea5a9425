import { fly } from '../plan/fly';
import { match } from '../plan/match';
import { pass } from '../plan/pass';
import type { Span } from '../plan/score';
import type { Style } from '../plan/style';
import { glideOf, turnsOf } from '../plan/turns';

const firstHalf = ( [ start, end ]: Span ): Span => [
	start,
	( start + end ) / 2,
];
const secondHalf = ( [ start, end ]: Span ): Span => [
	( start + end ) / 2,
	end,
];

/** Shared letters fly. Of the others, the old go before the new come. */
export const morph: Style = {
	match,
	write( score, change, settings ) {
		const { leaving, arriving, matches } = change;
		const { leave, arrive, easing, path } = settings;
		const turnOf = turnsOf( change, settings );

		for ( const letter of leaving ) {
			const span = firstHalf( turnOf( letter ) );
			pass( score, letter, 'leave', leave, span, 'ease' );
		}
		for ( const letter of arriving ) {
			const span = secondHalf( turnOf( letter ) );
			pass( score, letter, 'arrive', arrive, span, 'ease' );
		}
		matches.forEach( ( [ source, leader ], letter ) => {
			if ( ! letter.fixed ) {
				const span = turnOf( leader );
				fly( score, source, letter, span, easing, path === 'arc' );
				matches.delete( letter );
			}
		} );
		return glideOf( change, settings );
	},
};

import { matchFixed } from '../plan/match-fixed';
import { pass } from '../plan/pass';
import type { Span } from '../plan/score';
import type { Style } from '../plan/style';
import { getsShorter } from '../plan/turns';

/* The two barely overlap, since neither of two phrases that lie over each other can be read. */
const OUT: Span = [ 0, 0.36 ];
const IN: Span = [ 0.32, 1 ];

/* Both are quickest where the phrase is faintest, which keeps that moment short. */
const SLOW_THEN_QUICK = 'cubic-bezier(0.5,0,0.9,0.6)';
const QUICK_THEN_SLOW = 'cubic-bezier(0.15,0.5,0.3,1)';

/** The old phrase fades out, and the new one in. */
export const crossfade: Style = {
	match: matchFixed,
	write( score, change ) {
		for ( const letter of change.leaving ) {
			pass( score, letter, 'leave', 'fade', OUT, SLOW_THEN_QUICK );
		}
		for ( const letter of change.arriving ) {
			pass( score, letter, 'arrive', 'fade', IN, QUICK_THEN_SLOW );
		}
		return getsShorter( change ) ? [ 0.22, 0.72 ] : [ 0, 0.45 ];
	},
};

import { matchFixed } from '../plan/match-fixed';
import { pass } from '../plan/pass';
import type { Style } from '../plan/style';
import { glideOf, turnsOf } from '../plan/turns';

/** Each old letter turns away as the new one in its place turns up, like the faces of a drum. */
export const roll: Style = {
	match: matchFixed,
	write( score, change, settings ) {
		const { easing } = settings;
		const turnOf = turnsOf( change, settings );
		for ( const letter of change.leaving ) {
			pass( score, letter, 'leave', 'roll', turnOf( letter ), easing );
		}
		for ( const letter of change.arriving ) {
			pass( score, letter, 'arrive', 'roll', turnOf( letter ), easing );
		}
		return glideOf( change, settings );
	},
};

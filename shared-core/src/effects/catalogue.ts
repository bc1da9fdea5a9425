import type { Catalogue, Effect } from '../schema/effect';
import { derive } from './derive';
import { families } from './families';

/** A page plays a few of these hundreds, so each is worked out when it is first read. */
function lazyCatalogue(): Catalogue {
	const catalogue = {};
	for ( const [ familyName, family ] of Object.entries( families() ) ) {
		for ( const [ name, workOut ] of derive( familyName, family ) ) {
			let effect: Effect | undefined;
			Object.defineProperty( catalogue, name, {
				enumerable: true,
				configurable: true,
				get: () => ( effect ??= workOut() ),
				set: ( given: Effect ) => ( effect = given ),
			} );
		}
	}
	return catalogue;
}

export const effects = /* @__PURE__ */ lazyCatalogue();

import type { Catalogue } from '../schema/effect';
import { derive } from './derive';
import { families } from './families';

export const effects: Catalogue = /* @__PURE__ */ ( () =>
	Object.fromEntries(
		Object.entries( families() ).flatMap( ( [ name, family ] ) =>
			derive( name, family )
		)
	) )();

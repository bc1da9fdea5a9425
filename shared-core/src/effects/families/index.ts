import { depth } from './depth';
import { drawn } from './drawn';
import { hover } from './hover';
import { lettering } from './lettering';
import { loops } from './loops';
import { masked } from './masked';
import { moving } from './moving';
import { numbers } from './numbers';
import { pictures } from './pictures';
import { playful } from './playful';
import { pointer } from './pointer';
import { scroll } from './scroll';
import { scrolling } from './scrolling';
import { soft } from './soft';
import { type } from './type';

/** In the gallery's order. A function, so that bundlers can drop it where it is unused. */
export const families = () => ( {
	...soft,
	...masked,
	...pictures,
	...moving,
	...depth,
	...playful,
	...lettering,
	...numbers,
	...type,
	...drawn,
	...loops,
	...hover,
	...pointer,
	...scroll,
	...scrolling,
} );

export type FamilyName = keyof ReturnType< typeof families >;

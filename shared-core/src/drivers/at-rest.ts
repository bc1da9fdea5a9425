import type { Layer } from '../schema/resolve';

/** Whether a layer waits for the visitor's hand on its own element, which must therefore show. */
export const startsAtRest = ( { trigger, source }: Layer ): boolean =>
	/hover|press|focus|drag/.test( trigger ) ||
	( trigger === 'click' && ! source );

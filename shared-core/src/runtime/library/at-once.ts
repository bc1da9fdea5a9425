import type { Layer } from '../../schema/resolve';
import type { CodeOptions } from './options';

/** From code, a layer that was given no trigger plays at once. */
export const atOnceUnlessTold = ( given: CodeOptions[] ) => ( {
	isImmediate: ( { trigger }: Layer, index: number ) =>
		trigger === 'view' && given[ index ].trigger !== 'view',
} );

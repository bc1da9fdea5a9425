import type { Layer } from './resolve';

/** Whether what a layer moves is hidden before or after, other than under a gesture. */
export const comesOrGoes = ( { form, needs }: Layer ): boolean =>
	( form === 'entrance' || form === 'exit' ) && ! needs.includes( 'gesture' );

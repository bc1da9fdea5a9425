import type { Feature, Features } from '../engine/types';

/** Where the plugin's separate scripts meet, in whatever order they run. */
export const sharedFeatures = (): Features =>
	( ( window as { letterplayFeatures?: Features } ).letterplayFeatures ??=
		{} );

export const FEATURE_EVENT = 'letterplay:feature:';

export function register( name: string, feature: Feature ): void {
	sharedFeatures()[ name ] = feature;
	dispatchEvent( new Event( FEATURE_EVENT + name ) );
}

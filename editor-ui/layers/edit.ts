import type { AnimationOptions } from '../../shared-core/src/options/animation';
import { compact, type Stored } from '../stored/record';
import { encodeText } from '../stored/text';
import { applies } from './applies';
import { catalogue } from './catalogue';
import { viewOf, type OptionName } from './view';

/** Options to set. An undefined one is removed. */
export type Patch = Partial< Record< OptionName, unknown > >;

const FIRST_KEYFRAMES = [ { at: 0, y: 40, opacity: 0 }, { at: 100 } ];

/**
 * Applies a patch. Unknown keys stay. Defaults are not stored, nor are options
 * that the patch leaves with no control, as they would act unseen.
 */
export function editLayer( stored: Stored, patch: Patch ): Stored {
	const edited = { ...stored, ...encodeText( patch ) };
	const before = viewOf( stored );
	const after = viewOf( edited );
	for ( const name of Object.keys( after.own ) as OptionName[] ) {
		const isDefault =
			name in patch && after.own[ name ] === after.inherited[ name ];
		const isOrphan =
			applies[ name ]( before ) && ! applies[ name ]( after );
		if ( name !== 'effect' && ( isDefault || isOrphan ) ) {
			delete edited[ name ];
		}
	}
	return compact( edited ) ?? {};
}

/** The patch that changes a layer's effect, and lets the new one bring its own unit and trigger. */
export function patchForEffect( stored: Stored, effect: string ): Patch {
	const { own, values, effect: current } = viewOf( stored );
	if ( effect === 'custom' ) {
		// Starts from the effect on show, if steps can say all that it does.
		const isCopyable = ! current.painter && current.keyframes.length > 1;
		return isCopyable && stored.effect
			? {
					...current.defaults,
					...own,
					effect,
					form: current.form,
					keyframes: current.keyframes,
				}
			: { effect, unit: values.unit, keyframes: FIRST_KEYFRAMES };
	}
	const next = catalogue[ effect ];
	const brings: AnimationOptions = next.defaults ?? {};
	if ( next.family === current.family ) {
		return { effect };
	}
	return {
		effect,
		unit: brings.unit ? undefined : values.unit,
		...( ( brings.trigger || values.trigger === 'drag' ) && {
			trigger: undefined,
		} ),
	};
}

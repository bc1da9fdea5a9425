import { compact, type Stored } from '../stored/record';
import { encodeText } from '../stored/text';
import { applies } from './applies';
import { catalogue, closestEffect, families } from './catalogue';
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
function patchForEffect( stored: Stored, effect: string ): Patch {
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
	const brings = catalogue[ effect ].defaults ?? {};

	return {
		effect,
		effects: undefined,
		unit: brings.unit ? undefined : values.unit,
		...( ( brings.trigger || values.trigger === 'drag' ) && {
			trigger: undefined,
		} ),
		// A source means something else to each trigger.
		...( ( brings.trigger ?? values.trigger ) !== values.trigger && {
			source: undefined,
		} ),
	};
}

/** A loop or a drawn mark is at its best once the block has arrived, so it follows an entrance. */
export function appendLayer( animations: Stored[], layer: Stored ): Stored[] {
	const { effect, values } = viewOf( layer );
	const follows =
		effect.form !== 'entrance' &&
		values.trigger === 'view' &&
		viewOf( animations.at( -1 ) ?? layer ).effect.form === 'entrance';
	return [ ...animations, follows ? { ...layer, trigger: 'after' } : layer ];
}

/** The layer with the effect of a family, or `custom`, that is most like the one it has. */
export function withFamily( stored: Stored, family: string ): Stored {
	const { effect } = viewOf( stored );
	if ( stored.effect && effect.family === family ) {
		return stored;
	}
	// A form that the author picked carries over. One that merely came with the family does not.
	const isPicked = effect.form !== families.get( effect.family )?.[ 0 ].form;
	const name =
		family === 'custom'
			? family
			: closestEffect( family, {
					form: isPicked ? effect.form : undefined,
					direction: effect.direction ?? 'up',
				} ).name;
	return editLayer( stored, patchForEffect( stored, name ) );
}

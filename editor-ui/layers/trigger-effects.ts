import type { Trigger } from '../../shared-core/src/schema/triggers';
import type { Patch } from './edit';
import type { LayerView } from './view';

/** These triggers move a block that is already there, so an entrance does not suit them. */
const OWN_EFFECTS: Partial< Record< Trigger, string > > = {
	'scroll-down': 'hide-header',
	scrolled: 'solid-header',
	'scroll-speed': 'scroll-lean',
	pointer: 'magnet',
	drag: 'pick-up',
};

/**
 * Swaps an entrance for the effect that suits a trigger, and back again, so that trying each trigger in turn loses nothing.
 * `setAside` is what the last swap gave.
 */
export function swapForTrigger(
	{ effect, own }: LayerView,
	next: Trigger,
	setAside?: Patch
): { patch?: Patch; setAside?: Patch } {
	const isStandIn = Object.values( OWN_EFFECTS ).includes( effect.family );
	const entrance =
		effect.form === 'entrance' && effect.family !== 'custom'
			? { effect: own.effect, unit: own.unit }
			: isStandIn && setAside;
	if ( ! entrance ) {
		return {};
	}
	if ( OWN_EFFECTS[ next ] ) {
		return {
			patch: { effect: OWN_EFFECTS[ next ], unit: undefined },
			setAside: entrance,
		};
	}
	return isStandIn ? { patch: entrance } : {};
}

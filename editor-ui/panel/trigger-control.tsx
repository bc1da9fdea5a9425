import { useRegistry } from '@wordpress/data';
import { useMemo, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { traitsOf, type Trigger } from '../../shared-core/src/schema/triggers';
import { Select } from '../controls/choice';
import type { Patch } from '../layers/edit';
import { linkedLabels, linkOf, triggerLabels } from '../layers/labels';
import { swapForTrigger } from '../layers/trigger-effects';
import type { OptionProps } from '../options/option';
import type { PageBlock } from '../page/blocks';
import { cardAround } from '../page/card';
import { sceneAround } from '../page/scene';
import { claimId } from '../page/write';

type Choice = Trigger | keyof typeof linkedLabels;

/** The triggers, with two more where they make sense: the block's card and its scene. */
export function TriggerControl( {
	block: { clientId },
	layer,
	onChange,
}: OptionProps & { block: PageBlock } ) {
	const registry = useRegistry();
	const { card, scene } = useMemo(
		() => ( {
			card: cardAround( registry, clientId ),
			scene: sceneAround( registry, clientId ),
		} ),
		[ registry, clientId ]
	);
	const { trigger } = layer.values;
	const link = linkOf( layer.values );
	const choices: Partial< Record< string, string > > = {};
	for ( const [ name, label ] of Object.entries( triggerLabels ) ) {
		if ( name === 'scroll' && ( scene || link === 'scene' ) ) {
			choices.scene = linkedLabels.scene;
		}
		choices[ name ] = label;
		if ( name === 'hover' && ( card || link === 'card' ) ) {
			choices.card = linkedLabels.card;
		}
	}

	const setAside = useRef< Patch >();
	function change( next: Trigger, more: Patch ) {
		const swap = swapForTrigger( layer, next, setAside.current );
		setAside.current = swap.setAside;
		onChange( { ...swap.patch, trigger: next, ...more } );
	}

	function choose( next: Choice ) {
		if ( next === 'card' ) {
			// As one change, so that one undo takes back both.
			registry.batch( () =>
				change( 'hover', {
					source: card && claimId( registry, card, clientId ),
				} )
			);
		} else if ( next === 'scene' ) {
			change( 'scroll', {
				scrollSource: 'scene',
				source: undefined,
			} );
		} else {
			const keepsSource =
				next !== 'hover' &&
				traitsOf( next ).feature === traitsOf( trigger ).feature;
			change( next, {
				...( ! keepsSource && { source: undefined } ),
				...( link === 'scene' && { scrollSource: undefined } ),
			} );
		}
	}

	return (
		<Select< Choice >
			label={ __( 'Trigger', 'letterplay' ) }
			choices={ choices }
			value={ link ?? trigger }
			onChange={ choose }
		/>
	);
}

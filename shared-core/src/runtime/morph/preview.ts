import { windowOf } from '../../environment/window';
import { sentencesOf } from '../../renderers/morph/sentences';
import { createStage, type Text } from '../../renderers/morph/stage';
import { Transitions } from '../../renderers/morph/transitions';
import type { Settings } from '../../schema/resolve-morph';
import { roundOf } from './order';
import { morphParts } from './own-parts';
import { cutterOf } from './parts';

/** Long enough to see where a preview starts and ends. */
const GLANCE = 350;

/**
 * Plays the transition that leaves phrase `from`, or else one round, whatever
 * the trigger and the author's own motion setting. Returns the function that
 * empties the element again.
 */
export function previewMorph(
	element: HTMLElement,
	text: Text,
	settings: Settings,
	from: number | undefined,
	onEnd: () => void
): () => void {
	const view = windowOf( element );
	const stage = element.appendChild(
		createStage( element.ownerDocument, text )
	);
	const sentences = sentencesOf( stage );
	const round = [ ...roundOf( settings.order, sentences.length ), 0 ];
	const start = Math.max( 0, round.indexOf( from ?? 0 ) );
	const [ first, ...ahead ] =
		from === undefined ? round : round.slice( start, start + 2 );

	const advance = () => transitions.go( sentences[ ahead.shift() ?? 0 ] );
	let timer = view.setTimeout( advance, GLANCE );
	const transitions = new Transitions(
		stage,
		sentences[ first ],
		settings,
		cutterOf( morphParts ),
		() => {
			timer = ahead.length
				? view.setTimeout( advance, settings.hold )
				: view.setTimeout( onEnd, 2 * GLANCE );
		}
	);
	return () => {
		view.clearTimeout( timer );
		transitions.clear();
		stage.remove();
	};
}

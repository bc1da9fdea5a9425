import { windowOf } from '../../environment/window';
import { roundOf } from './order';
import type { Settings } from '../../schema/resolve-morph';
import { sentencesOf } from '../../renderers/morph/sentences';
import { createStage, type Text } from '../../renderers/morph/stage';
import { createTransitions } from '../../renderers/morph/transitions';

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
	const transitions = createTransitions(
		stage,
		sentences[ first ],
		settings,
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

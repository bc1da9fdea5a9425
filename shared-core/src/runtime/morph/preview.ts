import { windowOf } from '../../environment/window';
import { stackedPhrases, type Phrase } from '../../renderers/morph/phrases';
import { createStage, type Text } from '../../renderers/morph/stage';
import { Transitions } from '../../renderers/morph/transitions';
import type { Settings } from '../../schema/resolve-morph';
import { buttonKindOf } from './button-kind';
import { Buttons } from './buttons';
import { holdOf } from './holds';
import { roundOf } from './order';
import { morphParts } from './own-parts';
import { toolsOf } from './parts';

/** Long enough to see where a preview starts and ends. */
const GLANCE = 350;

/** The button that visitors will get, only to be looked at. */
function showButton(
	phrase: Phrase,
	total: number,
	settings: Settings,
	signal: AbortSignal
): Buttons | undefined {
	const kind = buttonKindOf( settings, total );
	if ( ! kind ) {
		return undefined;
	}
	const buttons = new Buttons( phrase.sentence, settings.labels, signal );
	buttons.offer( kind );
	buttons.bar.inert = true;
	return buttons;
}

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
	const phrases = stackedPhrases( stage );
	const round = [ ...roundOf( settings.order, phrases.length ), 0 ];
	const start = Math.max( 0, round.indexOf( from ?? 0 ) );
	const way = from === undefined ? round : round.slice( start, start + 2 );
	const [ first, ...ahead ] = way.map( ( index ) => phrases[ index ] );
	const lifetime = new AbortController();
	const buttons = showButton(
		first,
		phrases.length,
		settings,
		lifetime.signal
	);
	let shown = first;

	function advance() {
		shown = ahead.shift() ?? first;
		transitions.go( shown );
		buttons?.follow( shown.sentence, transitions.length );
	}
	function rest() {
		timer =
			ahead.length > 0
				? view.setTimeout( advance, holdOf( shown, settings ) )
				: view.setTimeout( onEnd, 2 * GLANCE );
	}
	const tools = toolsOf( settings, morphParts );
	const transitions = new Transitions( first, settings, tools, rest );
	let timer = view.setTimeout( advance, GLANCE );

	return () => {
		view.clearTimeout( timer );
		lifetime.abort();
		transitions.clear();
		stage.remove();
	};
}

import { windowOf } from '../../environment/window';
import type { Phrase } from '../../renderers/morph/phrases';
import type { Settings } from '../../schema/resolve-morph';
import { SPLIT } from '../../text/attributes';
import { readingTime } from './reading-time';

/** A block that waits for its entrance is fainter than this. */
const UNSEEN = 0.05;

/** How many milliseconds a phrase rests, once it is shown. */
export const holdOf = ( phrase: Phrase, settings: Settings ): number =>
	settings.hold +
	( settings.readingTime ? readingTime( phrase.words() ) : 0 );

const willEnd = ( { playState, effect, timeline }: Animation, host: Element ) =>
	playState === 'running' &&
	timeline === host.ownerDocument.timeline &&
	effect?.getComputedTiming().endTime !== Infinity;

/** Whether the block has yet to finish an entrance of its own, whole or piece by piece. */
function isEntering( host: HTMLElement ): boolean {
	const animations =
		host.closest( `[${ SPLIT }]` )?.getAnimations( { subtree: true } ) ??
		host.getAnimations();
	return (
		animations.some( ( animation ) => willEnd( animation, host ) ) ||
		Number( windowOf( host ).getComputedStyle( host ).opacity ) < UNSEEN
	);
}

/** Whether the phrase must rest a while longer. A link must not vanish from under the pointer or the focus. */
export const mustWait = ( host: HTMLElement, stage: HTMLElement ): boolean =>
	!! stage.querySelector( 'a:hover,:focus' ) || isEntering( host );

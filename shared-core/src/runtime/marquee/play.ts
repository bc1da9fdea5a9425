import { listen } from '../../environment/listen';
import { isPaused } from '../../environment/pause';
import { prefersReducedMotion } from '../../environment/reduced-motion';
import { isOffOn } from '../../environment/screen';
import { watchStillness } from '../../environment/stillness';
import { windowOf } from '../../environment/window';
import type { MarqueeSettings } from '../../schema/marquee';
import type { PartSource } from '../parts';
import { runBand } from './run';

/**
 * Has an element be a band wherever the visitor allows, and its plain self under
 * reduced motion, in print and on the screens that are off. Returns the function that stops it.
 */
export function playMarquee(
	element: HTMLElement,
	settings: MarqueeSettings,
	source: PartSource
): () => void {
	const view = windowOf( element );
	const paper = view.matchMedia( 'print' );
	const lifetime = new AbortController();
	let running: AbortController | undefined;
	let setPaused: ( ( paused: boolean ) => void ) | undefined;

	function stopBand() {
		running?.abort();
		running = setPaused = undefined;
	}

	function update() {
		if (
			paper.matches ||
			prefersReducedMotion( element ) ||
			isOffOn( settings.offOn )
		) {
			return stopBand();
		}
		running ??= new AbortController();
		setPaused ??= runBand( element, settings, source, running.signal );
		setPaused( isPaused() );
	}

	watchStillness( element, update, lifetime.signal );
	listen( paper, 'change', update, lifetime.signal );
	listen( view, 'beforeprint', stopBand, lifetime.signal );
	update();
	return () => {
		lifetime.abort();
		stopBand();
	};
}

import type { Settings } from '../../schema/resolve-morph';
import { traitsOf } from '../../schema/triggers';
import { Playlist } from './playlist';

export type ButtonKind = 'pause' | 'next';

/** In a box of 24 by 24. */
export const ICONS = {
	pause: 'M8 7h3v10H8zm5 0h3v10h-3z',
	play: 'M9 7v10l8-5z',
	next: 'M8 7v10l7-5zm7 0h2v10h-2z',
};

/** What moves for longer than this many milliseconds needs a way to stop it (WCAG 2.2.2). */
const NEEDS_PAUSE = 5000;

export const isAutomatic = ( { trigger }: Settings ): boolean =>
	traitsOf( trigger ).plays === 'by-itself';

export const stepsOnRequest = ( { trigger }: Settings ): boolean =>
	trigger === 'hover' || trigger === 'click';

/**
 * The button that a morph offers, if any.
 *
 * @param settings Its settings.
 * @param total    How many phrases it has.
 * @param isStill  The visitor gets no autoplay, and so needs a way to see the other phrases.
 */
export function buttonKindOf(
	settings: Settings,
	total: number,
	isStill = false
): ButtonKind | undefined {
	const { button, hold, duration, readingTime } = settings;
	if ( ! isAutomatic( settings ) ) {
		return button && stepsOnRequest( settings ) ? 'next' : undefined;
	}
	const { changes } = new Playlist( total, settings );
	const mayBeLong =
		readingTime || changes * ( hold + duration ) > NEEDS_PAUSE;
	return total > 1 && ( isStill || ( button && mayBeLong ) )
		? 'pause'
		: undefined;
}

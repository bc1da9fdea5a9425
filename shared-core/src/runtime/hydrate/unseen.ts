import { isClosed } from '../../environment/closed';
import { FAINT } from '../../environment/faint';
import type { Player } from '../../timeline/roles/player';

/** Content that was on screen for less than this, in milliseconds, was not yet read. */
const GLIMPSE = 400;

export const firstPaint = (): number | undefined =>
	performance.getEntriesByType( 'paint' )[ 0 ]?.startTime;

/**
 * The subjects that may be made to wait, of an element in the page since
 * `shownAt`: an entrance never takes away what the visitor saw.
 */
export function unseenSubjects(
	{ host, layer, subjects }: Player,
	shownAt: number
): HTMLElement[] {
	const wasShown =
		performance.now() - shownAt > GLIMPSE &&
		Number( getComputedStyle( host ).opacity ) > 2 * FAINT;
	return wasShown && layer.form === 'entrance'
		? subjects.filter(
				( subject ) =>
					isClosed( subject ) ||
					subject.getBoundingClientRect().top > innerHeight
			)
		: subjects;
}

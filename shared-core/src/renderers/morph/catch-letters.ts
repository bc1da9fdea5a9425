import { windowOf } from '../../environment/window';
import type { DrawnLetter } from './draw-letters';

const LEAST_VISIBLE = 0.02;

/** The letters that can be seen, as they are at this instant. */
export function catchLetters(
	flying: DrawnLetter[],
	caughtAt: number
): DrawnLetter[] {
	return flying.flatMap( ( letter ): DrawnLetter[] => {
		const view = windowOf( letter.node );
		const style = view.getComputedStyle( letter.node );
		const opacity = Number( style.opacity );
		if ( letter.extra || opacity < LEAST_VISIBLE ) {
			return [];
		}
		const {
			a: scaleX,
			d: scaleY,
			e: right,
			f: down,
		} = new view.DOMMatrix( style.transform );
		return [
			{
				...letter,
				caughtAt,
				x: letter.x - letter.pose.right + right,
				y: letter.y - letter.pose.down + down,
				pose: { right, down, scaleX, scaleY, opacity },
			},
		];
	} );
}

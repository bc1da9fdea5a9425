import type { Letter } from './letter';
import { place, write, type Score } from './score';

/**
 * Flies a letter to its new place. An arc turns clockwise, so letters that
 * pass each other go one over and one under.
 */
export function fly(
	score: Score,
	from: Letter,
	to: Letter,
	start: number,
	end: number,
	easing: string,
	arched?: boolean
): void {
	const dx = to.x_ - from.x_;
	const dy = to.y_ - from.y_;
	const distance = Math.hypot( dx, dy );
	const rise = Math.min( distance / 4, to.height_ * 0.6 );
	const turn =
		arched && distance > to.height_ / 3
			? 4 * Math.atan( ( 2 * rise ) / distance )
			: 0;
	const reach = 0.5 / Math.tan( turn / 2 );
	const armX = turn && dx / 2 + dy * reach;
	const armY = turn && dy / 2 - dx * reach;
	const arm = `${ armX }px,${ armY }px`;
	const endX = to.x_ - armX;
	const endY = to.y_ - armY;
	const [ , , scaleX, scaleY, opacity ] = from.pose_;
	const at = ( share: number ) => start + ( end - start ) * share;
	const changes = from.look_ !== to.look_;

	for ( const letter of changes ? [ from, to ] : [ to ] ) {
		const size = from.height_ / letter.height_;
		const endSize = to.height_ / letter.height_;
		write(
			score,
			letter,
			'transform',
			easing,
			[
				start,
				place(
					letter,
					turn ? endX : from.x_,
					turn ? endY : from.y_,
					scaleX * size,
					scaleY * size,
					turn,
					arm
				),
			],
			[ end, place( letter, endX, endY, endSize, endSize, 0, arm ) ]
		);
	}

	// The new form is nearly there before the old one goes, so the letter never dims.
	if ( changes ) {
		write(
			score,
			from,
			'opacity',
			'ease',
			[ at( 0.42 ), opacity ],
			[ at( 0.62 ), 0 ]
		);
		write(
			score,
			to,
			'opacity',
			'ease',
			[ at( 0.35 ), 0 ],
			[ at( 0.55 ), 1 ]
		);
	} else if ( opacity < 1 ) {
		write( score, to, 'opacity', 'ease', [ 0, opacity ], [ at( 0.5 ), 1 ] );
	}
}

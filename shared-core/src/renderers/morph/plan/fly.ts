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
	const dx = to.x - from.x;
	const dy = to.y - from.y;
	const distance = Math.hypot( dx, dy );
	const rise = Math.min( distance / 4, to.height * 0.6 );
	const turn =
		arched && distance > to.height / 3
			? 4 * Math.atan( ( 2 * rise ) / distance )
			: 0;
	const reach = 0.5 / Math.tan( turn / 2 );
	const armX = turn && dx / 2 + dy * reach;
	const armY = turn && dy / 2 - dx * reach;
	const arm = `${ armX }px,${ armY }px`;
	const endX = to.x - armX;
	const endY = to.y - armY;
	const [ , , scaleX, scaleY, opacity ] = from.pose;
	const at = ( share: number ) => start + ( end - start ) * share;
	const changes = from.look !== to.look;

	for ( const letter of changes ? [ from, to ] : [ to ] ) {
		const size = from.height / letter.height;
		const endSize = to.height / letter.height;
		write(
			score,
			letter,
			'transform',
			easing,
			[
				start,
				place(
					letter,
					turn ? endX : from.x,
					turn ? endY : from.y,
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

import { bytes } from './rows/bytes.mjs';
import { idle } from './rows/idle.mjs';
import { marquee } from './rows/marquee.mjs';
import { morph, odometer } from './rows/morph.mjs';
import { play } from './rows/play.mjs';
import { pointer } from './rows/pointer.mjs';
import { scale } from './rows/scale.mjs';
import { FLINGING, POSTS, READING, scroll, wheel } from './rows/scroll.mjs';
import { scene } from './rows/scenes.mjs';
import { split } from './rows/split.mjs';
import { styledVitals } from './rows/styled-vitals.mjs';
import { largestPaint, layoutShift } from './rows/vitals.mjs';
import { wholeJob } from './rows/whole-job.mjs';
import { phpRender, typing } from './rows/wordpress.mjs';

const forEachPost = ( name, rowOf ) =>
	Object.fromEntries(
		Object.entries( POSTS ).map( ( [ kind, post ] ) => [
			`${ name }-${ kind }`,
			rowOf( post ),
		] )
	);

/** Each yields `[ measure, figures by contender, target ]`. Less is better in every figure. */
export const ROWS = {
	bytes,
	'split-headings': split( '1 heading', '50 headings' ),
	'split-400': split( '400 characters' ),
	'split-4000': split(
		'4,000 characters',
		'4,000 characters that do not repeat'
	),
	'play-heading': play( '1 heading' ),
	'play-400': play( '400 characters' ),
	'job-heading': wholeJob( '1 heading' ),
	'job-400': wholeJob( '400 characters' ),
	...forEachPost( 'scroll', ( post ) => scroll( post, READING ) ),
	...forEachPost( 'fling', ( post ) => scroll( post, FLINGING ) ),
	...forEachPost( 'wheel', wheel ),
	morph,
	odometer,
	pointer,
	'scene-pin': scene( 'pin' ),
	'scene-horizontal': scene( 'horizontal' ),
	shift: layoutShift,
	lcp: largestPaint,
	styles: styledVitals,
	php: phpRender,
	typing,
	idle,
	marquee,
	scale,
};

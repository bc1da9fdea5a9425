import { bytes } from './rows/bytes.mjs';
import { idle } from './rows/idle.mjs';
import { play } from './rows/play.mjs';
import { scale } from './rows/scale.mjs';
import { scroll } from './rows/scroll.mjs';
import { split } from './rows/split.mjs';
import { largestPaint, layoutShift } from './rows/vitals.mjs';
import { wholeJob } from './rows/whole-job.mjs';
import { phpRender, typing } from './rows/wordpress.mjs';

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
	'scroll-blocks': scroll( 'whole blocks', () => undefined, 'revealBlocks', [
		'GSAP',
		'AOS',
	] ),
	'scroll-mixed': scroll(
		'blocks, the 40 headings split by words',
		( index ) => ( index % 5 ? undefined : 'words' ),
		'revealMixed',
		[ 'GSAP' ]
	),
	'scroll-words': scroll(
		'blocks, all split by words',
		() => 'words',
		'revealWords',
		[ 'GSAP' ]
	),
	shift: layoutShift,
	lcp: largestPaint,
	php: phpRender,
	typing,
	idle,
	scale,
};

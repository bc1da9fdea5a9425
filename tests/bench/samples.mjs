import { PROSE } from '../support/prose.js';
import blocks from '../support/sample-blocks.js';

const SENTENCE =
	'The harbour wakes before the town does, and <a href="#x">the first boats</a> slip past the <em>old</em> wall. ';
const HEADING = `<h2>${ blocks.WORDS }</h2>`;

export const TEXTS = {
	'1 heading': HEADING,
	'50 headings': HEADING.repeat( 50 ),
	'400 characters': `<p>${ SENTENCE.repeat( 6 ) }</p>`,
	'4,000 characters': `<p>${ SENTENCE.repeat( 60 ) }</p>`,
	'4,000 characters that do not repeat': `<p>${ PROSE }</p>`,
};

/** 200 core blocks, every fifth a heading, each with the animation that `animationAt` gives. */
export const longPost = ( animationAt = () => {} ) =>
	Array.from( { length: 200 }, ( _, index ) =>
		( index % 5 ? blocks.paragraph : blocks.heading )(
			blocks.WORDS,
			animationAt( index )
		)
	).join( '\n' );

/** The same with 20 different settings. */
export const variedPost = () =>
	longPost( ( index ) => ( {
		effect: [ 'fade-up', 'fade-left', 'rise', 'blur-up' ][ index % 4 ],
		unit: index % 5 ? undefined : 'words',
		delay: ( index % 5 ) * 50,
	} ) );

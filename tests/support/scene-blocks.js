// Block markup for scroll scenes.
const { block, paragraph } = require( './sample-blocks' );

const scene = ( attributes, blocks ) =>
	block(
		'letterplay/scroll-scene',
		{ align: 'full', ...attributes },
		`<div class="wp-block-letterplay-scroll-scene alignfull"><div class="letterplay-scene__stage"><div class="letterplay-scene__content is-layout-flow">${ blocks.join( '' ) }</div></div></div>`
	);

/** A layer that plays over a part of its scene. */
const during = ( scrollStart, scrollEnd, effect = 'fade' ) => ( {
	effect,
	easing: 'linear',
	trigger: 'scroll',
	scrollSource: 'scene',
	scrollStart,
	scrollEnd,
} );

const html = ( markup ) => block( 'html', {}, markup );

/** Numbered boxes, each with a word to find, an anchor and a link. */
const cards = ( count, height = 300 ) =>
	Array.from( { length: count }, ( _, index ) =>
		html(
			`<div class="card" style="box-sizing:border-box;padding-top:24px;height:${ height }px"><p id="word-${ index }">Word${ index }</p><p><a href="#top">Link ${ index }</a></p></div>`
		)
	);

const pinned = scene( {}, [
	paragraph( 'First', during( 0, 50 ) ),
	paragraph( 'Second', during( 50, 100 ) ),
] );

module.exports = { scene, during, html, cards, pinned };

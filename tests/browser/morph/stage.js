// A page with the morph library, whose timers and animations move only when a test moves them.
const { test: base, expect } = require( '@playwright/test' );
const { addBundle } = require( '../../support/bundle' );

function helpers() {
	const timers = ( window.timers = new Map() );
	let lastId = 0;
	window.setTimeout = ( run, wait ) => {
		timers.set( ++lastId, { run, wait } );
		return lastId;
	};
	window.clearTimeout = ( id ) => timers.delete( id );

	window.settle = async () => {
		for ( let frame = 0; frame < 3; frame++ ) {
			await new Promise( requestAnimationFrame );
		}
	};
	window.seek = ( share ) =>
		document.getAnimations().forEach( ( animation ) => {
			animation.pause();
			animation.currentTime =
				share * animation.effect.getTiming().duration;
		} );
	window.land = async () => {
		document.getAnimations().forEach( ( animation ) => animation.finish() );
		await window.settle();
	};
	/** Ends the hold, and then the transition. */
	window.tick = async () => {
		const due = [ ...timers.values() ];
		timers.clear();
		due.forEach( ( { run } ) => run() );
		await window.land();
	};

	window.start = async ( phrases, options = {}, style = '' ) => {
		window.morph?.destroy();
		window.host = document.querySelector( 'h2' );
		window.host.style.cssText = `margin:40px 0;font:inherit;${ style }`;
		window.morph = window.lib.morph( window.host, {
			duration: 10000,
			phrases: phrases.map( ( html ) =>
				document.createRange().createContextualFragment( html )
			),
			...options,
		} );
		await window.settle();
	};
	window.shown = () => window.host.innerText.trim();

	/** Each flying letter that can be seen, with its centre. */
	window.letters = () =>
		[ ...document.querySelectorAll( 'letterplay-flight *' ) ]
			.filter( ( node ) => node.getAnimations().length )
			.map( ( node ) => {
				const { x, y, width, height } = node.getBoundingClientRect();
				return {
					text: node.textContent,
					x: x + width / 2,
					y: y + height / 2,
					opacity: +getComputedStyle( node ).opacity,
				};
			} )
			.filter( ( { opacity } ) => opacity > 0.05 );
}

const test = base.extend( {
	page: async ( { page }, use ) => {
		const errors = [];
		page.on( 'pageerror', ( error ) => errors.push( error.message ) );
		await page.setViewportSize( { width: 700, height: 420 } );
		await page.setContent(
			'<!doctype html><html lang="en"><body style="margin:0 30px;font:40px/1.3 Inter"><h2>Before</h2><p>Below</p>'
		);
		await addBundle( page, 'shared-core/src/runtime/morph/index.ts' );
		await page.evaluate( helpers );
		await use( page );
		expect( errors ).toEqual( [] );
	},
} );

module.exports = { test, expect };

// A page as the plugin prints it, with no WordPress behind it.
const { existsSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { test: base, expect } = require( '@playwright/test' );
const { bundle } = require( '../../support/bundle' );
const { seeIntoDrawings } = require( '../../support/drawings' );

const load = ( path ) => new Function( `${ bundle( path ) }; return lib;` )();
const { effects } = load( 'shared-core/src/effects/catalogue.ts' );
const { resolveLayers } = load( 'shared-core/src/schema/resolve.ts' );
const { allPartNamesOf } = load( 'shared-core/src/schema/part-names.ts' );
const { maySpill } = load( 'shared-core/src/schema/reach.ts' );

const BUILD = join( __dirname, '../../../plugin/build' );

/** So long that an animation moves only when a test drives its clock. */
const SLOW = 60000;
const SCREENFUL = '<div style="height:150vh"></div>';

/** A headless browser may report a pointer in the top corner, which must hover over no block. */
const POINTER_REST =
	'html::before{content:"";position:fixed;top:0;left:0;width:2px;height:2px;z-index:9}';

/** Markup for an animated element. */
function block( id, animations, inner = id, style = '' ) {
	const layers = resolveLayers(
		[ animations ]
			.flat()
			.map( ( layer ) => ( { duration: SLOW, ...layer } ) ),
		effects
	);
	const data = JSON.stringify( {
		id,
		layers,
		spills: layers.some( maySpill ),
	} ).replaceAll( '"', '&quot;' );
	return `<div id="${ id }" class="letterplay-wait" style="min-height:100px;${ style }" data-letterplay="${ data }">${ inner }</div>`;
}

/** The scripts that the blocks need, and the address of those that only the page can call for. */
function scriptsFor( body ) {
	const names = [ ...body.matchAll( /data-letterplay="(.*?)"/g ) ]
		.flatMap(
			( [ , data ] ) =>
				JSON.parse( data.replaceAll( '&quot;', '"' ) ).layers
		)
		.flatMap( allPartNamesOf );
	const tags = [ ...new Set( [ ...names, 'core' ] ) ]
		.map( ( name ) => `/front/${ name }.js` )
		.filter( ( path ) => existsSync( join( BUILD, path ) ) )
		.map( ( path ) => `<script src="${ path }"></script>` );
	return `${ tags.join( '' ) }<script type="application/json" id="letterplay-scripts">{"*":"/front/*.js"}</script>`;
}

function helpers() {
	window.log = [];
	for ( const type of [ 'start', 'round', 'end' ] ) {
		document.addEventListener( `letterplay:${ type }`, ( { target } ) =>
			window.log.push( `${ type } ${ target.id }` )
		);
	}
	window.$ = ( id ) => document.getElementById( id );
	window.frames_ = async ( count = 4 ) => {
		while ( count-- ) {
			await new Promise( requestAnimationFrame );
		}
	};
	window.look = ( element ) => {
		const { opacity, transform, filter } = getComputedStyle( element );
		const faded = [ ...filter.matchAll( /opacity\((.+?)\)/g ) ].reduce(
			( product, [ , value ] ) => product * value,
			1
		);
		const { e, f, a } = new DOMMatrix( transform );
		return { opacity: opacity * faded, x: e, y: f, scale: a, transform };
	};
	window.moving = ( element = document.body ) =>
		element
			.getAnimations( { subtree: true } )
			.filter( ( animation ) => animation.playState !== 'finished' );
}

const test = base.extend( {
	stage: async ( { page }, use ) => {
		const errors = [];
		page.on( 'pageerror', ( error ) => errors.push( error.message ) );
		await page.addInitScript( seeIntoDrawings );
		await page.addInitScript( helpers );
		const devtools = await page.context().newCDPSession( page );
		const setClockRate = ( playbackRate ) =>
			devtools.send( 'Animation.setPlaybackRate', { playbackRate } );
		let html;
		await page.route( 'http://localhost/**', ( route ) => {
			const { pathname } = new URL( route.request().url() );
			return pathname.startsWith( '/front/' )
				? route.fulfill( { path: join( BUILD, pathname ) } )
				: route.fulfill( { contentType: 'text/html', body: html } );
		} );
		const frames = () => page.evaluate( () => window.frames_() );
		const show = async ( body, script ) => {
			html = `<!doctype html><meta charset="utf-8"><style>.letterplay-wait{opacity:.01}${ POINTER_REST }</style><body style="margin:0;font:20px/1.5 Inter,sans-serif">${ body }${ script }`;
			await setClockRate( 1 );
			await page.goto( 'http://localhost/' );
			await frames();
		};
		await use( {
			errors,
			frames,
			/** Shows blocks, with the plugin's built scripts. */
			open: ( body ) => show( body, scriptsFor( body ) ),
			/** Shows plain markup, with the library as `Letterplay`. */
			openLibrary: ( body ) =>
				show(
					body,
					`<script>${ bundle( 'shared-core/src/index.ts', 'Letterplay' ) }</script>`
				),
			log: () => page.evaluate( () => window.log ),
			look: ( selector ) =>
				page
					.locator( selector )
					.evaluate( ( element ) => window.look( element ) ),
			count: ( selector = 'html' ) =>
				page
					.locator( selector )
					.evaluate(
						( element ) =>
							element.getAnimations( { subtree: true } ).length
					),
			async scrollTo( top ) {
				await page.evaluate( ( y ) => window.scrollTo( 0, y ), top );
				await frames();
			},
			/** Moves the clocks of what is playing, in an element or on the page. Time then stands still. */
			async seek( time, id ) {
				// One that the compositor is still starting would get its start time from the wrong clock.
				await page.waitForFunction( () =>
					document
						.getAnimations()
						.every(
							( { pending, timeline } ) =>
								! pending || timeline !== document.timeline
						)
				);
				await setClockRate( 0 );
				await page.evaluate(
					( [ to, name ] ) =>
						window
							.moving( window.$( name ) ?? undefined )
							.forEach( ( animation ) =>
								to === 'end'
									? animation.finish()
									: ( animation.currentTime = to )
							),
					[ time, id ]
				);
				await frames();
			},
		} );
		expect( errors ).toEqual( [] );
	},
} );

module.exports = { test, expect, block, SLOW, SCREENFUL };

import { readFileSync } from 'node:fs';
import { fromRoot } from '../../../bin/lib/paths.mjs';
import blocks from '../../support/sample-blocks.js';
import { bundleContender } from '../contenders.mjs';
import { DURATION, RISE, SPREAD } from '../contenders/reveal.mjs';
import { cost, inTurns, show, withPage } from '../measure.mjs';
import { TEXTS } from '../samples.mjs';
import { ratioAtMost } from '../targets.mjs';

const PEERS = [ 'GSAP', 'anime.js', 'griffo with Motion' ];

const ANIMATION = {
	effect: 'fade-up',
	unit: 'chars',
	distance: RISE,
	duration: DURATION,
	staggerTotal: SPREAD,
};

const read = ( path ) => readFileSync( fromRoot( path ), 'utf8' );

/* A job is the page's `html`, the `scripts` that it loads, and the source of the promise that says it is `done`. */

const libraryJob = ( html ) => ( {
	html,
	scripts: [ read( 'shared-core/dist/letterplay.global.js' ) ],
	done: `Letterplay.animate( hosts[ 0 ], ${ JSON.stringify( ANIMATION ) } ).finished`,
} );

async function siteJob( html, site ) {
	const name = html.startsWith( '<h2' ) ? 'heading' : 'paragraph';
	const attributes = {
		metadata: { letterplay: { animations: [ ANIMATION ] } },
	};
	const [ rendered, handles ] = await site.php(
		'return array( do_blocks( $args ), array_values( wp_scripts()->queue ) );',
		blocks.block( name, attributes, html )
	);
	return {
		html: `${ rendered }<style>.letterplay-wait{opacity:.01}</style>`,
		scripts: handles.map( ( handle ) =>
			read(
				`plugin/build/front/${ handle.replace( 'letterplay-', '' ) }.js`
			)
		),
		done: "new Promise( ( resolve ) => addEventListener( 'letterplay:end', resolve ) )",
	};
}

const peerJob = async ( html, name ) => ( {
	html,
	scripts: [ ( await bundleContender( name, 'wholeJob' ) ).js ],
	done: 'contender.wholeJob( hosts[ 0 ] )',
} );

/** Runs in the page. */
const load = ( sources ) =>
	Promise.all(
		sources.map(
			( src ) =>
				new Promise( ( onload ) =>
					document.head.append(
						Object.assign( document.createElement( 'script' ), {
							src,
							onload,
							async: false,
						} )
					)
				)
		)
	);

async function measure( page, devtools, { html, scripts, done } ) {
	const sources = scripts.map(
		( _, index ) => `http://localhost/${ index }.js`
	);
	await page.route( 'http://localhost/**', ( route ) => {
		const body = scripts[ sources.indexOf( route.request().url() ) ];
		return route.fulfill( {
			body: body ?? '',
			contentType: body ? 'text/javascript;charset=utf-8' : 'text/html',
		} );
	} );
	await page.goto( 'http://localhost/' );
	await show( page, html, '' );
	return cost( devtools, () =>
		page.evaluate( `( async () => {
			await ( ${ load } )( ${ JSON.stringify( sources ) } );
			await ${ done };
			await new Promise( requestAnimationFrame );
			await new Promise( requestAnimationFrame );
		} )()` )
	);
}

/** Main-thread milliseconds for all that a visitor pays: run the script, split by letters, play and clean up. */
export const wholeJob = ( text ) =>
	async function* ( { browser, site, rounds = 7 } ) {
		const html = TEXTS[ text ];
		const jobs = {
			library: libraryJob( html ),
			site: await siteJob( html, await site() ),
		};
		for ( const peer of PEERS ) {
			jobs[ peer ] = await peerJob( html, peer );
		}
		const { busy } = await inTurns( Object.keys( jobs ), rounds, ( name ) =>
			withPage( browser, ( page, devtools ) =>
				measure( page, devtools, jobs[ name ] )
			)
		);
		const { library, site: onSite, ...peers } = busy;
		yield [
			`Load, split, play and clean up ${ text } with letterplay.global.js, main-thread ms`,
			{ Letterplay: library, ...peers },
			ratioAtMost( 0.4 ),
		];
		yield [
			"The same with the site's own scripts",
			{ Letterplay: onSite, ...peers },
			ratioAtMost( 0.4 ),
		];
	};

/* eslint-disable no-bitwise -- Pixels are packed. */
/*
 * Compares split text with unsplit text, pixel by pixel, in any page that has
 * `evaluate` and `screenshot`. Four frames stand side by side: the original,
 * and the same markup split by each unit.
 */
const { readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { bundle } = require( '../../support/bundle' );

const UNITS = [ 'chars', 'words', 'lines' ];
const FRAME = { width: 560, height: 340 };
const VIEWPORT = { width: FRAME.width * 4, height: FRAME.height, scale: 2 };
const MOST_MISMATCH = 0.005;
const MOST_INK_LEFT = 0.015;

/** Runs in the page. Says for each unit whether the height changed, and whether there are too few pieces for it. */
async function showCase( { html, css = '', units, frame, mask } ) {
	document.body.style.cssText = 'margin:0;display:flex;overflow:hidden';
	document.body.replaceChildren();
	const hosts = [ 0, ...units ].map( () => {
		const iframe = document.body.appendChild(
			document.createElement( 'iframe' )
		);
		iframe.style.cssText = `flex:none;border:0;width:${ frame.width }px;height:${ frame.height }px`;
		const inner = iframe.contentDocument;
		inner.write(
			`<!doctype html><style>html{overflow:hidden;background:#fff}*{scrollbar-width:none}body{margin:20px;display:flow-root}${ css }</style><body>${ html }`
		);
		inner.close();
		return inner.getElementById( 't' );
	} );
	await Promise.all(
		hosts.flatMap( ( host ) =>
			[ ...host.ownerDocument.images ].map( ( image ) => image.decode() )
		)
	);
	const [ original ] = hosts;
	const text = original.innerText.trim();
	const fewest = {
		chars:
			0.6 *
			[ ...new Intl.Segmenter().segment( text.replace( /\s/g, '' ) ) ]
				.length,
		words: 0.7 * text.split( /[ \n]+/ ).length,
		lines: 1,
	};
	const height = ( host ) => host.ownerDocument.body.offsetHeight;
	window.splits = [];
	window.revertAll = () =>
		window.splits.map( ( split, i ) => {
			split.revert();
			return (
				hosts[ i + 1 ].ownerDocument.body.innerHTML !==
				original.ownerDocument.body.innerHTML
			);
		} );
	const cuts = units.map( ( type, i ) => {
		const split = window.splitText( hosts[ i + 1 ], {
			type,
			mask: mask ? type : undefined,
		} );
		window.splits.push( split );
		return {
			moved: height( hosts[ i + 1 ] ) !== height( original ),
			coarse: split[ type ].length < fewest[ type ],
		};
	} );
	await Promise.all(
		hosts.flatMap( ( host ) =>
			[ ...host.ownerDocument.images ].map( ( image ) => image.decode() )
		)
	);
	const lowest = Math.max(
		original.getBoundingClientRect().bottom,
		original.ownerDocument.body.getBoundingClientRect().bottom
	);
	return { cuts, height: Math.min( frame.height, Math.ceil( lowest ) + 20 ) };
}

/** Runs in the page. For each split frame: the share of ink with no match within a CSS pixel, and the share that is unchanged. */
async function compareFrames( png ) {
	const file = await window.fetch( `data:image/png;base64,${ png }` );
	const image = await window.createImageBitmap( await file.blob() );
	const context = new window.OffscreenCanvas(
		image.width,
		image.height
	).getContext( '2d', { willReadFrequently: true } );
	context.drawImage( image, 0, 0 );
	const width = image.width / 4;
	const [ original, ...splits ] = [ 0, 1, 2, 3 ].map(
		( i ) =>
			new Int32Array(
				context.getImageData( i * width, 0, width, image.height ).data
					.buffer
			)
	);
	const WHITE = -1;
	const channels = ( pixel ) => [
		pixel & 255,
		( pixel >> 8 ) & 255,
		( pixel >> 16 ) & 255,
	];
	const alike = ( a, b ) => {
		const other = a === b || channels( b );
		return (
			other === true ||
			channels( a ).every(
				( value, i ) => Math.abs( value - other[ i ] ) < 96
			)
		);
	};
	const nearby = [ -2, -1, 0, 1, 2 ].flatMap( ( y, _, steps ) =>
		steps.map( ( x ) => y * width + x )
	);
	const foundNear = ( pixel, pixels, at ) =>
		nearby.some( ( step ) => alike( pixel, pixels[ at + step ] ?? WHITE ) );
	const isInk = ( pixel ) => {
		const values = channels( pixel );
		return (
			Math.min( ...values ) < 80 &&
			values[ 0 ] + values[ 1 ] + values[ 2 ] < 450
		);
	};
	return splits.map( ( split ) => {
		let ink = 0;
		let kept = 0;
		let wrong = 0;
		for ( let at = 0; at < original.length; at++ ) {
			if ( original[ at ] === WHITE && split[ at ] === WHITE ) {
				continue;
			}
			const same = alike( original[ at ], split[ at ] );
			if ( isInk( original[ at ] ) ) {
				ink++;
				kept += same;
			}
			wrong +=
				! same &&
				! (
					foundNear( original[ at ], split, at ) &&
					foundNear( split[ at ], original, at )
				);
		}
		return { mismatch: wrong / ink, kept: kept / ink };
	} );
}

/** Runs in the page. Cuts as a block's layer does. */
function splitAsOnSite( host, { type, mask } ) {
	const parts = window.letterplayParts;
	const options = { units: [ type ], mask: mask && [ mask ], shadow: true };
	return parts.split.cutWith( host, options, { parts } );
}

const builtScript = ( name ) =>
	readFileSync(
		join( __dirname, `../../../plugin/build/front/${ name }.js` ),
		'utf8'
	);

const SPLITTERS = {
	site: () =>
		`${ builtScript( 'split' ) };${ builtScript( 'typography' ) };window.splitText = ${ splitAsOnSite }`,
	library: () =>
		`${ bundle( 'shared-core/src/text/split-text.ts' ) };window.splitText = lib.splitText`,
};

/** Gives a blank page the built scripts that visitors get (`site`), or the library's `splitText`. */
const loadSplitter = ( page, build ) =>
	page.evaluate( `${ SPLITTERS[ build ]() }; 0` );

/**
 * How a case comes out by each unit: `true`, `stepped-up` where it looks right but
 * is cut as a larger unit, or `wrong`. With `mask`, every piece is masked too.
 */
async function checkCase(
	page,
	{ name, html, css, inkLeft = MOST_INK_LEFT },
	{ mask, onShot } = {}
) {
	const { cuts, height } = await page.evaluate( showCase, {
		html,
		css,
		units: UNITS,
		frame: FRAME,
		mask,
	} );
	const compare = async ( step ) => {
		const png = await page.screenshot( {
			clip: { x: 0, y: 0, width: VIEWPORT.width, height },
		} );
		onShot?.( `${ name }.${ step }`, png );
		return page.evaluate( compareFrames, png.toString( 'base64' ) );
	};

	const shown = await compare( 'split' );
	await page.evaluate(
		( units ) =>
			units.forEach( ( unit, i ) =>
				window.splits[ i ][ unit ].forEach(
					( piece ) => ( piece.style.opacity = 0 )
				)
			),
		UNITS
	);
	const hidden = mask ? [] : await compare( 'hidden' );
	const changed = await page.evaluate( () => window.revertAll() );
	const percent = ( share ) => Math.round( 1000 * share ) / 10;

	return UNITS.map( ( unit, i ) => {
		const run = `${ name } (${ unit })`;
		const wrong = ( fault, figure ) => ( {
			run,
			verdict: 'wrong',
			fault,
			figure,
		} );
		if ( changed[ i ] ) {
			return wrong( 'revert left other markup' );
		}
		if ( cuts[ i ].moved ) {
			return wrong( 'the height changed' );
		}
		if ( ! ( shown[ i ].mismatch < MOST_MISMATCH ) ) {
			return wrong(
				'% of the ink differs',
				percent( shown[ i ].mismatch )
			);
		}
		if ( hidden[ i ]?.kept > inkLeft ) {
			return wrong(
				'% of the ink is not in the pieces',
				percent( hidden[ i ].kept )
			);
		}
		return { run, verdict: cuts[ i ].coarse ? 'stepped-up' : 'true' };
	} );
}

module.exports = { UNITS, VIEWPORT, checkCase, loadSplitter };

const { test, expect } = require( '@playwright/test' );
const { addBundle } = require( '../../support/bundle' );

const CELL = { width: 96, height: 64, columns: 20, shrink: 4 };
const MIDDLE = [ 0.12, 0.3, 0.45, 0.65, 0.85 ];

test.use( { viewport: { width: CELL.width * CELL.columns, height: 1600 } } );

const style = `body{margin:0;display:grid;grid-template-columns:repeat(${ CELL.columns },${ CELL.width }px);grid-auto-rows:${ CELL.height }px}
	section{contain:strict;padding:12px 16px}p{margin:0;font:700 18px/20px Inter,sans-serif;height:20px}svg{display:block}`;
const sample =
	'<div><p>Fy 480</p><p><svg width="40" height="18"><path d="M2 2h36v14h-10v-8H2z"/></svg></p></div>';

/** Keeps a screenshot in the page, as a small grey picture of each cell. */
async function keep( page, name ) {
	const png = ( await page.screenshot( { caret: 'initial' } ) ).toString(
		'base64'
	);
	await page.evaluate(
		async ( [ key, data, { width, height, columns, shrink } ] ) => {
			const image = await window.createImageBitmap(
				await (
					await fetch( `data:image/png;base64,${ data }` )
				).blob()
			);
			const context = new window.OffscreenCanvas(
				image.width,
				image.height
			).getContext( '2d', { willReadFrequently: true } );
			context.drawImage( image, 0, 0 );
			window.shots[ key ] = window.names.map( ( _, index ) => {
				const pixels = context.getImageData(
					( index % columns ) * width,
					Math.floor( index / columns ) * height,
					width,
					height
				).data;
				const small = new Float32Array(
					( width * height ) / shrink ** 2
				);
				for ( let at = 0; at < width * height; at++ ) {
					const grey =
						pixels[ at * 4 ] +
						pixels[ at * 4 + 1 ] +
						pixels[ at * 4 + 2 ];
					small[
						Math.floor( at / width / shrink ) * ( width / shrink ) +
							Math.floor( ( at % width ) / shrink )
					] += grey / 765 / shrink ** 2;
				}
				return small;
			} );
		},
		[ name, png, CELL ]
	);
}

/** Runs in the page, and lists what is wrong. */
function judge( [ moments, unit ] ) {
	const { shots, names, lib } = window;
	const gap = ( a, b ) =>
		a.reduce(
			( most, grey, at ) => Math.max( most, Math.abs( grey - b[ at ] ) ),
			0
		);
	// Shares of the way from white to black: the most that is unseen, and the least that is plain to see.
	const UNSEEN = 0.03;
	const PLAIN = 0.1;
	const faults = [];
	names.forEach( ( name, index ) => {
		const { form, painter, keyframes } = lib.effects[ name ];
		const at = ( key ) => shots[ key ][ index ];
		const check = ( holds, fault ) =>
			holds || faults.push( `${ name } ${ fault }` );
		const isBlank = ( key ) =>
			at( key ).every( ( grey ) => grey > 1 - UNSEEN );
		// A piece on its own layer is smoothed a little differently from text.
		const isAtRest = ( key ) => gap( at( key ), at( 'rest' ) ) < 0.2;

		check(
			moments.some( ( moment ) =>
				[ 'rest', 0, 1 ].every(
					( key ) => gap( at( moment ), at( key ) ) > UNSEEN
				)
			),
			'does not move'
		);
		if ( form === 'entrance' ) {
			check( isBlank( 0 ), 'shows before it starts' );
		} else if ( form !== 'state' ) {
			check( isAtRest( 0 ), 'does not start at rest' );
		}
		if ( form === 'exit' ) {
			check( isBlank( 'finished' ), 'still shows' );
		} else if ( form === 'state' ) {
			check( gap( at( 'finished' ), at( 1 ) ) < UNSEEN, 'is not kept' );
		} else {
			check( isAtRest( 1 ), 'jumps at the end' );
			check(
				gap( at( 'finished' ), at( 'rest' ) ) === 0,
				'does not end as it was'
			);
		}
		// With no letters to change, these fade.
		if (
			unit === 'children' &&
			( /typewriter|scramble|count/.test( painter ) ||
				keyframes.some(
					( step ) => step.letterSpacing ?? step.outline
				) )
		) {
			return;
		}
		names.slice( 0, index ).forEach( ( other, otherIndex ) =>
			check(
				[ 0, ...moments, 1 ].some(
					( key ) =>
						gap( at( key ), shots[ key ][ otherIndex ] ) > PLAIN
				),
				`looks like ${ other }`
			)
		);
	} );
	return faults;
}

for ( const unit of [ undefined, 'children', 'words' ] ) {
	test( `every effect moves, ends as it should and is like no other, by ${ unit ?? 'its own unit' }`, async ( {
		page,
	} ) => {
		await page.setContent(
			`<!doctype html><style>${ style }</style><body>`
		);
		await addBundle( page, 'tests/browser/effects/library.js' );
		const markup = await page.evaluate( ( html ) => {
			window.shots = {};
			// Those that need a variable font are in type.spec.js.
			window.names = Object.keys( window.lib.effects ).filter( ( name ) =>
				window.lib.effects[ name ].keyframes.every(
					( step ) => ! ( step.weight ?? step.width ?? step.slant )
				)
			);
			document.body.innerHTML = `<section>${ html }</section>`.repeat(
				window.names.length
			);
			return document.body.innerHTML;
		}, sample );
		await keep( page, 'rest' );

		await page.evaluate(
			async ( options ) => {
				const hosts = document.querySelectorAll( 'section > div' );
				// Each split takes a task. Out of sight, the frames between them cost little.
				document.body.style.marginTop = '99999px';
				window.all = await Promise.all(
					window.names.map( ( effect, index ) =>
						window.lib.started( hosts[ index ], {
							effect,
							repeat: 0,
							...options,
						} )
					)
				);
				document.body.style.marginTop = '';
			},
			unit ? { unit } : {}
		);
		for ( const moment of [ 0, ...MIDDLE, 1 ] ) {
			await page.evaluate(
				( share ) =>
					window.all.forEach( ( controls ) =>
						controls.seek( share * ( controls.duration - 0.01 ) )
					),
				moment
			);
			await keep( page, moment );
		}
		await page.evaluate( () =>
			window.all.forEach( ( controls ) => controls.finish() )
		);
		await keep( page, 'finished' );
		expect( await page.evaluate( judge, [ MIDDLE, unit ] ) ).toEqual( [] );

		await page.evaluate( () =>
			window.all.forEach( ( controls ) => controls.destroy() )
		);
		expect(
			await page.evaluate( () => document.getAnimations().length )
		).toBe( 0 );
		expect( await page.evaluate( () => document.body.innerHTML ) ).toBe(
			markup
		);
	} );
}

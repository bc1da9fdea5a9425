const { test, expect, block, SLOW } = require( '../engine/stage' );

// Blue all over, with a green spot at the focal point and a black one elsewhere. The page is red.
const FILE = `data:image/svg+xml,${ encodeURIComponent( '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="150"><path d="M0 0h300v150H0z" fill="#00f"/><circle cx="100" cy="75" r="12" fill="#0f0"/><circle cx="170" cy="50" r="12"/></svg>' ) }`;
const FILLS =
	'display:block;width:100%;height:100%;object-fit:cover;object-position:25% 50%';
const image = ( style = '' ) =>
	`<img src='${ FILE }' alt="" style="${ FILLS };height:100px;box-sizing:border-box;${ style }">`;

const FRAMES = {
	image: [
		`<a href="#followed">${ image( 'border-radius:20px;border:4px solid #fff' ) }</a><figcaption>Caption</figcaption>`,
	],
	duotone: [ image( 'filter:url(#same)' ) ],
	cover: [
		`<img src='${ FILE }' alt="" style="${ FILLS };position:absolute;inset:0">`,
		'position:relative;border-radius:20px;overflow:clip',
	],
	video: [
		`<video poster='${ FILE }' style="${ FILLS };height:100px"></video><figcaption>Caption</figcaption>`,
	],
	background: [
		'',
		`background:url(${ FILE }) 25% 50%/cover;border-radius:20px`,
	],
};
const CELL = { width: 200, height: 160 };
const INSET = 20;

const sheet = ( layers ) =>
	`<style>body{background:red;display:grid;grid:auto-flow ${ CELL.height }px/repeat(5,${ CELL.width }px);align-items:start}[data-letterplay]{margin:${ INSET }px}</style><svg style="position:absolute" width="0" height="0"><filter id="same"><feColorMatrix/></filter></svg>` +
	layers
		.flatMap( ( layer, row ) =>
			Object.entries( FRAMES ).map( ( [ name, [ inner, style ] ] ) =>
				block(
					`${ name }-${ row }`,
					[ layer ].flat().map( ( own ) => ( {
						unit: 'media',
						trigger: 'load',
						...own,
					} ) ),
					inner,
					style
				)
			)
		)
		.join( '' );

/** For each block: how many pixels differ from `rest` inside and outside its frame, and how many inside show the page. */
async function compare( page, rest ) {
	const shots = [ rest, await page.screenshot() ].map( ( png ) =>
		png.toString( 'base64' )
	);
	return page.evaluate(
		async ( [ files, { width, height }, inset ] ) => {
			const [ before, now ] = await Promise.all(
				files.map( async ( file ) => {
					const bitmap = await window.createImageBitmap(
						await (
							await fetch( `data:image/png;base64,${ file }` )
						).blob()
					);
					const context = new window.OffscreenCanvas(
						bitmap.width,
						bitmap.height
					).getContext( '2d' );
					context.drawImage( bitmap, 0, 0 );
					return context;
				} )
			);
			return [ ...document.querySelectorAll( '[data-letterplay]' ) ].map(
				( { id }, index ) => {
					const [ a, b ] = [ before, now ].map(
						( context ) =>
							context.getImageData(
								( index % 5 ) * width,
								Math.floor( index / 5 ) * height,
								width,
								height
							).data
					);
					const found = { id, moved: 0, spilt: 0, bare: 0 };
					for ( let at = 0; at < a.length; at += 4 ) {
						const wasPicture =
							a[ at ] < 128 &&
							Math.floor( at / 4 / width ) < inset + 100;
						const differs = [ 0, 1, 2 ].some(
							( channel ) =>
								Math.abs(
									a[ at + channel ] - b[ at + channel ]
								) > 150
						);
						found.moved += wasPicture && differs;
						found.spilt += ! wasPicture && differs;
						// More page than picture: the last row of a scaled video is smoothed.
						found.bare += wasPicture && b[ at ] > a[ at ] + 128;
					}
					return found;
				}
			);
		},
		[ shots, CELL, INSET ]
	);
}

/** Opens the blocks, and gives how they look with no script. */
async function open( stage, page, layers ) {
	await stage.openLibrary(
		sheet( layers ).replaceAll( 'letterplay-wait', '' )
	);
	const rest = await page.screenshot();
	await stage.open( sheet( layers ) );
	await expect
		.poll( async () => ( await stage.log() ).length )
		.toBe( layers.flat().length * 5 );
	return rest;
}

test( 'a picture moves, and neither leaves its frame nor shows an edge', async ( {
	stage,
	page,
} ) => {
	const rest = await open( stage, page, [
		{ effect: 'parallax-left', intensity: 5 },
		{ effect: 'shrink', intensity: 5, easing: 'anticipate' },
		{
			effect: 'custom',
			form: 'state',
			easing: 'spring-wobbly',
			keyframes: [
				{ x: 300, yPercent: -30, rotate: 12, scale: 0.5 },
				{ scale: 1.2 },
			],
		},
		[
			{ effect: 'drift-left' },
			{ effect: 'parallax-down' },
			{ effect: 'grow' },
		],
	] );
	const moved = new Set();
	for ( const share of [ 0, 0.1, 0.2, 0.45, 0.99 ] ) {
		await stage.seek( SLOW * share );
		const found = await compare( page, rest );
		expect(
			found.filter( ( { spilt, bare } ) => spilt + bare > 0 ),
			`at ${ share }`
		).toEqual( [] );
		found.forEach( ( cell ) => cell.moved > 50 && moved.add( cell.id ) );
	}
	expect( moved.size ).toBe( 20 );
	await page.mouse.click( 100, 70 );
	await expect( page ).toHaveURL( /#followed/ );
} );

test( 'a reveal uncovers the picture by degrees, and leaves nothing behind', async ( {
	stage,
	page,
} ) => {
	const rest = await open(
		stage,
		page,
		[ 'unveil-up', 'iris', 'slats-right', 'panel-left' ].map(
			( effect ) => ( { effect, easing: 'linear', color: '#f0f' } )
		)
	);
	let before;
	for ( const share of [ 0, 0.55, 0.7 ] ) {
		await stage.seek( SLOW * share );
		const bare = ( await compare( page, rest ) ).map(
			( cell ) => cell.bare
		);
		bare.forEach( ( count, index ) =>
			before
				? expect( count ).toBeLessThan( before[ index ] )
				: expect( count ).toBeGreaterThan( 12000 )
		);
		before = bare;
	}
	await stage.seek( 'end' );
	expect( ( await page.screenshot() ).equals( rest ) ).toBe( true );
	await expect( page.locator( 'letterplay-frame' ) ).toHaveCount( 0 );
	expect( await stage.count() ).toBe( 0 );
} );

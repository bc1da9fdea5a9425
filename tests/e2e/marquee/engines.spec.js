const { test, expect, html, gap } = require( '../field-reports/support' );
const { marquee, links, MANY, instruments } = require( './support' );

/** Runs in the page: says of each promise whether it holds. */
async function examine() {
	const { band, moves, until, rate, seek, isSeamless, velocity, isInSight } =
		window.$;
	const ids = [ 'short', 'long', 'up', 'rtl' ];
	const holds = {};
	holds.start = await until( () => ids.every( ( id ) => rate( id ) === 1 ) );
	// A late font has the bands measured again in the next frame.
	await document.fonts.ready;
	await new Promise( requestAnimationFrame );
	await new Promise( requestAnimationFrame );
	const velocities = ids.map( velocity );
	holds.seamless = ids.every( ( id ) => isSeamless( id, 30 ) );

	const sets = band( 'short' ).children.length;
	document.getElementById( 'short' ).style.maxWidth = '300px';
	band( 'long' ).querySelector( 'p' ).style.paddingLeft = '77.3px';
	holds.resize = await until(
		() => band( 'short' ).children.length < sets && isSeamless( 'long', 30 )
	);
	band( 'short' ).querySelector( 'a' ).textContent = 'Changed';
	holds.change = await until(
		() =>
			! band( 'short' ).textContent.includes( 'One' ) &&
			isSeamless( 'short', 30 )
	);

	seek( 'short', 0 );
	const [ original, copy ] =
		band( 'short' ).querySelectorAll( '[href="#to-One"]' );
	const { x, y } = copy.getBoundingClientRect();
	original.onclick = () => ( holds.listener = true );
	holds.listener = false;
	document.elementFromPoint( x + 5, y + 5 ).click();
	holds.link = await until( () => location.hash === '#to-One' );

	const point = ( type ) =>
		band( 'short' ).dispatchEvent( new window.PointerEvent( type ) );
	point( 'pointerenter' );
	holds.hover = await until( () => rate( 'short' ) === 0.25 );
	point( 'pointerleave' );
	holds.leave = await until( () => rate( 'short' ) === 1 );

	const items = band( 'long' ).firstElementChild.querySelectorAll( 'a' );
	for ( const index of [ 29, 0, 15 ] ) {
		items[ index ].focus( { focusVisible: true } );
		holds[ `focus ${ index }` ] = await until(
			() => isInSight( items[ index ] ) && rate( 'long' ) === 0
		);
	}
	items[ 15 ].blur();
	holds.blur = await until( () => rate( 'long' ) === 1 );

	items[ 2 ].id = 'anchor';
	location.hash = 'anchor';
	await new Promise( ( resolve ) =>
		addEventListener( 'hashchange', resolve )
	);
	holds.anchor = await until(
		() => isInSight( items[ 2 ] ) && rate( 'long' ) === 0
	);
	getSelection().selectAllChildren( items[ 25 ] );
	holds.find = await until( () => isInSight( items[ 25 ] ) );

	scrollTo( 0, 0 );
	const pause = document.querySelector( '[data-letterplay-pause]' );
	await until( () => rate( 'short' ) === 1 );
	pause.click();
	holds.pause = ids.every( ( id ) => moves( id )[ 0 ] && rate( id ) === 0 );
	pause.click();
	holds.play = await until( () => rate( 'short' ) === 1 );

	holds.hurries = await until( () => {
		scrollBy( 0, 12 );
		// By then it has forgotten the jump to the top.
		return scrollY > 240 && rate( 'rtl' ) > 1.1;
	} );
	await until( () => rate( 'rtl' ) === 1 );
	scrollBy( 0, -10 );
	holds.reverses = await until( () => rate( 'rtl' ) === -1 );

	scrollTo( 0, 1e5 );
	holds.rest = await until( () => ids.every( ( id ) => rate( id ) === 0 ) );
	holds.noScrollbar = document.documentElement.scrollWidth <= innerWidth;
	return {
		velocities,
		broken: Object.keys( holds ).filter( ( name ) => ! holds[ name ] ),
	};
}

for ( const engine of [ 'chromium', 'firefox', 'webkit' ] ) {
	test( `${ engine } runs a marquee`, async ( { post } ) => {
		const few = links( 'One', 'Two' );
		const link = await post(
			marquee( 'short', { gap: 30 }, few ),
			marquee(
				'long',
				{ gap: 30, speed: 200, direction: 'right' },
				links( ...MANY )
			),
			marquee( 'up', { gap: 30, direction: 'up', height: 150 }, few ),
			html( '<div dir="rtl">' ),
			marquee(
				'rtl',
				{ gap: 30, scrollSpeed: true, scrollDirection: true },
				few
			),
			html( '</div>' ),
			gap( '300vh' )
		);
		const { openEngine } = await import( '../../engines/open.mjs' );
		const page = await openEngine( engine ).catch( ( error ) => {
			test.skip(
				error.code === 'ENOENT' && ! process.env.CI,
				`${ engine } is not installed.`
			);
			throw error;
		} );
		try {
			await page.goto( link );
			await page.evaluate( instruments );
			expect( await page.evaluate( examine ) ).toEqual( {
				velocities: [
					[ -60, 0 ],
					[ 200, 0 ],
					[ 0, -60 ],
					[ 60, 0 ],
				],
				broken: [],
			} );
		} finally {
			await page.close();
		}
	} );
}

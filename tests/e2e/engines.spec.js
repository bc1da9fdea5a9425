const { test, expect } = require( '../support/wordpress' );

/** Runs in the page: scrolls to each entrance, hurries it along, and describes how it was left. */
async function playThrough() {
	const errors = [];
	addEventListener( 'error', ( event ) => errors.push( event.message ) );
	let ended = 0;
	addEventListener( 'letterplay:end', () => ended++ );
	const frame = () => new Promise( requestAnimationFrame );
	const hurry = () =>
		document.getAnimations().forEach( ( animation ) => {
			if (
				animation.playState === 'running' &&
				animation.timeline === document.timeline
			) {
				animation.updatePlaybackRate( 8 );
			}
		} );

	const hosts = [
		...document.querySelectorAll( '[data-letterplay]' ),
	].filter( ( host ) =>
		JSON.parse( host.dataset.letterplay ).layers.every(
			( { form, trigger, repeat } ) =>
				form === 'entrance' && trigger !== 'scroll' && ! repeat
		)
	);
	const faultOf = ( host ) => {
		if ( host.querySelector( 'letterplay-layer' ) ) {
			return 'still split';
		}
		return [ host, ...host.children ]
			.flatMap( ( element ) => {
				const style = getComputedStyle( element );
				return [
					'opacity',
					'transform',
					'translate',
					'filter',
					'clip-path',
				].map(
					( property ) =>
						`${ property }: ${ style.getPropertyValue( property ) }`
				);
			} )
			.find( ( declaration ) => ! /: (1|none)$/.test( declaration ) );
	};

	const faults = [];
	for ( const host of hosts ) {
		const stops = [ host, ...host.children ];
		for (
			let count = 0;
			count < 6 || ( faultOf( host ) && count < 300 );
			count++
		) {
			stops[ Math.floor( count / 3 ) % stops.length ].scrollIntoView( {
				block: 'center',
				behavior: 'instant',
			} );
			await frame();
			hurry();
		}
		if ( faultOf( host ) ) {
			faults.push(
				`${ host.textContent.trim().slice( 0, 40 ) }: ${ faultOf( host ) }`
			);
		}
	}
	return { errors, faults, ended, entrances: hosts.length };
}

for ( const engine of [ 'chromium', 'firefox', 'webkit' ] ) {
	test( `${ engine } plays the showcase to its end`, async ( { site } ) => {
		const { openEngine } = await import( '../engines/open.mjs' );
		const { link } = await site.showcase();
		const page = await openEngine( engine ).catch( ( error ) => {
			test.skip(
				error.code === 'ENOENT' && ! process.env.CI,
				`${ engine } is not installed.`
			);
			throw error;
		} );
		try {
			await page.goto( link );
			const { entrances, ended, ...outcome } =
				await page.evaluate( playThrough );
			expect( outcome ).toEqual( { errors: [], faults: [] } );
			expect( entrances ).toBeGreaterThan( 10 );
			// The first few may end before the listener is there.
			expect( ended ).toBeGreaterThan( entrances / 2 );

			await page.evaluate( () => {
				document
					.querySelector( '.wp-block-letterplay-letter-morph' )
					.scrollIntoView();
				addEventListener(
					'letterplay:morph-after',
					() => ( window.morphed = true )
				);
			} );
			await expect
				.poll( () => page.evaluate( () => !! window.morphed ), {
					timeout: 30_000,
				} )
				.toBe( true );
		} finally {
			await page.close();
		}
	} );
}

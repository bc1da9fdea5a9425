const { seeIntoDrawings } = require( '../support/drawings' );
const blocks = require( '../support/sample-blocks' );
const { test, expect } = require( '../support/wordpress' );

/** Runs in the page: scrolls to each entrance, hurries it along, and describes how it was left. */
async function playThrough() {
	const errors = [];
	addEventListener( 'error', ( event ) => errors.push( event.message ) );
	const ended = new Set();
	addEventListener( 'letterplay:end', ( { target } ) => ended.add( target ) );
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

	// One that has begun may end before the listener is there. These cannot have.
	const belowFold = hosts.filter(
		( host ) =>
			host.getBoundingClientRect().top > innerHeight &&
			JSON.parse( host.dataset.letterplay ).layers.every(
				( { trigger } ) => trigger === 'view'
			)
	);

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
	const unended = belowFold
		.filter( ( host ) => ! ended.has( host ) )
		.map( ( host ) => host.textContent.trim().slice( 0, 40 ) );
	return { errors, faults, unended, entrances: belowFold.length };
}

/** Runs in the page: hovers, drags, scrolls and adds a child, and says what each did. */
async function interact() {
	const until = async ( isDone ) => {
		for ( let count = 0; count < 300 && ! isDone(); count++ ) {
			await new Promise( requestAnimationFrame );
		}
		return !! isDone();
	};
	const [ hovered, dragged, scrolled ] =
		document.querySelectorAll( '[data-letterplay]' );
	const point = ( target, type, clientX = 0 ) =>
		target.dispatchEvent(
			new window.PointerEvent( type, { bubbles: true, clientX } )
		);
	const opacity = () => +getComputedStyle( scrolled ).opacity;
	const results = {};

	results.grabs = await until(
		() => getComputedStyle( dragged ).cursor === 'grab'
	);
	results.holdsTouch = getComputedStyle( dragged ).touchAction === 'none';
	const { x } = dragged.getBoundingClientRect();
	point( dragged, 'pointerdown' );
	point( dragged, 'pointermove', 30 );
	results.drags = Math.abs( dragged.getBoundingClientRect().x - x - 30 ) < 1;
	point( dragged, 'pointerup', 30 );

	point( hovered, 'pointerenter' );
	results.hovers = await until(
		() =>
			new window.DOMMatrix( getComputedStyle( hovered ).transform ).f < -1
	);
	point( hovered, 'pointerleave' );
	results.leaves = await until( () => ! hovered.getAnimations()[ 0 ] );

	results.followsScroll = await until( () => {
		scrollBy( 0, 20 );
		return opacity() > 0.1 && opacity() < 0.9;
	} );
	scrolled.scrollIntoView();
	results.endsScroll = await until( () => ! scrolled.getAnimations()[ 0 ] );

	const group = document.querySelector( '[data-letterplay-layout]' );
	group.scrollIntoView();
	await new Promise( requestAnimationFrame );
	await new Promise( requestAnimationFrame );
	group.prepend( group.firstElementChild.cloneNode( true ) );
	results.glides = await until(
		() => group.lastElementChild.getAnimations()[ 0 ]
	);

	const top = window.scrollY;
	group.dispatchEvent(
		new window.WheelEvent( 'wheel', {
			bubbles: true,
			cancelable: true,
			deltaY: -200,
		} )
	);
	results.smoothsWheel = await until( () => window.scrollY < top - 150 );
	return results;
}

async function visit( engine, link, use ) {
	const { openEngine } = await import( '../engines/open.mjs' );
	const page = await openEngine( engine ).catch( ( error ) => {
		test.skip(
			error.code === 'ENOENT' && ! process.env.CI,
			`${ engine } is not installed.`
		);
		throw error;
	} );
	try {
		await page.goto( link );
		await use( page );
	} finally {
		await page.close();
	}
}

const SPACE = blocks.block( 'html', {}, '<div style="height:100vh"></div>' );

for ( const engine of [ 'firefox', 'webkit' ] ) {
	test( `${ engine } answers gestures and scrolling`, async ( { site } ) => {
		const { link } = await site.publish(
			blocks.paragraph( 'Hover', { effect: 'lift', trigger: 'hover' } ) +
				blocks.paragraph( 'Drag', { trigger: 'drag' } ) +
				SPACE +
				blocks.paragraph( 'Scroll', {
					effect: 'fade',
					trigger: 'scroll',
				} ) +
				blocks.layoutChanges +
				SPACE
		);
		await site.php( 'update_option( "letterplay_settings", $args );', {
			smoothScroll: true,
		} );
		try {
			await visit( engine, link, async ( page ) => {
				const results = Object.entries(
					await page.evaluate( interact )
				);
				expect(
					results.filter( ( [ , isRight ] ) => ! isRight )
				).toEqual( [] );
			} );
		} finally {
			await site.php( 'delete_option( "letterplay_settings" );' );
		}
	} );
}

for ( const engine of [ 'chromium', 'firefox', 'webkit' ] ) {
	test( `${ engine } plays the showcase to its end`, async ( { site } ) => {
		const { link } = await site.showcase();
		await visit( engine, link, async ( page ) => {
			await page.evaluate( seeIntoDrawings );
			const { entrances, ...outcome } =
				await page.evaluate( playThrough );
			expect( outcome ).toEqual( {
				errors: [],
				faults: [],
				unended: [],
			} );
			expect( entrances ).toBeGreaterThan( 10 );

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
		} );
	} );
}

const { test, expect, block, SCREENFUL } = require( './stage' );

const COUNT = 60;
const many = ( animation ) =>
	Array.from( { length: COUNT }, ( _, index ) =>
		block( `b${ index }`, animation, 'Two words' )
	).join( '' );

// Timers that wait are fired only by `passTime`, and frames come as usual.
test.beforeEach( ( { page } ) =>
	page.addInitScript( () => {
		const { setTimeout } = window;
		const timers = new Set();
		let now = 0;
		window.setTimeout = ( callback, delay ) =>
			delay
				? timers.add( { callback, due: now + delay } )
				: setTimeout( callback );
		window.passTime = ( time ) => {
			now += time;
			timers.forEach(
				( timer ) =>
					timer.due <= now &&
					timers.delete( timer ) &&
					timer.callback()
			);
		};
	} )
);

/** Opens a long page, and waits until its last block is mounted. */
async function open( stage, page, body ) {
	await stage.open( SCREENFUL + body + SCREENFUL );
	await expect( page.locator( '.letterplay-wait' ) ).toHaveCount( 0 );
}

/** Scrolls down in steps, with the page's clock moving on by `pause` at each. */
const scrollInSteps = ( page, { step, until, pause } ) =>
	page.evaluate(
		async ( [ by, end, time ] ) => {
			while ( window.scrollY < end ) {
				window.passTime( time );
				window.scrollBy( 0, by );
				await window.frames_();
			}
		},
		[ step, until, pause ]
	);

const started = async ( stage ) =>
	( await stage.log() ).filter( ( line ) => /^start/.test( line ) );

const FAST = { step: 200, until: 3000, pause: 30 };

for ( const unit of [ undefined, 'words' ] ) {
	test( `a fast scroll shows what it outruns, and entrances resume after it (${ unit ?? 'whole' })`, async ( {
		stage,
		page,
	} ) => {
		await open( stage, page, many( { unit } ) );
		await scrollInSteps( page, FAST );
		expect( await started( stage ) ).not.toContain( 'start b20' );
		expect( await stage.log() ).toContain( 'end b20' );
		expect( await stage.count( '#b0' ) ).toBe( 0 );
		expect( await stage.count( '#b20' ) ).toBe( 0 );
		expect( ( await stage.look( '#b30' ) ).opacity ).toBe( 0.01 );

		await scrollInSteps( page, { step: 200, until: 3600, pause: 600 } );
		await expect.poll( stage.log ).toContain( 'start b30' );
	} );
}

test( 'a reader’s pace and a few long jumps play every entrance in view', async ( {
	stage,
	page,
} ) => {
	await open( stage, page, many( {} ) );
	await scrollInSteps( page, { ...FAST, pause: 250 } );
	expect( await started( stage ) ).toHaveLength( 26 );

	await open( stage, page, many( {} ) );
	await scrollInSteps( page, { step: 1080, until: 3240, pause: 30 } );
	expect( await started( stage ) ).toContain( 'start b27' );
} );

test( 'a fast scroll leaves a container’s later children to play', async ( {
	stage,
	page,
} ) => {
	const children = Array.from(
		{ length: COUNT },
		( _, index ) =>
			`<p id="c${ index }" style="margin:0;height:100px">Child</p>`
	).join( '' );
	await open( stage, page, block( 'a', { unit: 'children' }, children ) );
	await scrollInSteps( page, { ...FAST, step: 100 } );
	expect( await stage.count( '#c24' ) ).toBe( 0 );
	expect( ( await stage.look( '#c40' ) ).opacity ).toBe( 0.01 );
} );

test( 'what a fast scroll showed still replays every time', async ( {
	stage,
	page,
} ) => {
	await open( stage, page, many( { replay: 'always' } ) );
	await scrollInSteps( page, FAST );
	expect( await started( stage ) ).not.toContain( 'start b20' );
	await stage.scrollTo( 0 );
	await stage.frames();
	await stage.scrollTo( 2800 );
	await expect.poll( stage.log ).toContain( 'start b20' );
} );

test( 'a long page is mounted in several tasks', async ( { stage, page } ) => {
	await page.addInitScript( () => {
		window.batches = [];
		new window.MutationObserver( ( records ) =>
			window.batches.push( records.length )
		).observe( document, { subtree: true, attributeFilter: [ 'class' ] } );
	} );
	await open( stage, page, many( {} ) );
	expect(
		Math.max( ...( await page.evaluate( () => window.batches ) ) )
	).toBeLessThan( COUNT / 4 );
} );

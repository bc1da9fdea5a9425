const { test, expect, block, SCREENFUL } = require( './stage' );

const after = ( source ) => ( { trigger: 'after', source } );

test( 'blocks play with and after one another', async ( { stage } ) => {
	await stage.open(
		block( 'c', after( 'b' ) ) +
			block( 'a', {} ) +
			block( 'b', after( 'a' ) ) +
			block( 'd', { trigger: 'with', source: 'a' } )
	);
	expect( await stage.log() ).toEqual( [ 'start a', 'start d' ] );
	expect( ( await stage.look( '#b' ) ).opacity ).toBe( 0.01 );
	await stage.seek( 'end', 'a' );
	await stage.seek( 'end', 'b' );
	expect( ( await stage.log() ).slice( 2 ) ).toEqual( [
		'end a',
		'start b',
		'end b',
		'start c',
	] );
} );

test( 'a loop follows the entrance of its own block', async ( { stage } ) => {
	await stage.open(
		block( 'a', [ {}, { effect: 'pulse', trigger: 'after' } ] )
	);
	expect( await stage.count( '#a' ) ).toBe( 1 );
	await stage.seek( 'end' );
	expect( await stage.log() ).toEqual( [ 'start a', 'end a', 'start a' ] );
} );

test( 'a click, or Enter, on another block plays it', async ( {
	stage,
	page,
} ) => {
	for ( const act of [
		() => page.click( '#a' ),
		() => page.press( '#a', 'Enter' ),
	] ) {
		await stage.open(
			block( 'a', [] ) + block( 'b', { trigger: 'click', source: 'a' } )
		);
		expect( ( await stage.look( '#b' ) ).opacity ).toBe( 0.01 );
		await act();
		expect( await stage.log() ).toEqual( [ 'start b' ] );
	}
} );

test( 'a second click brings back what the first took away', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', [] ) +
			block( 'b', { effect: 'fade-out', trigger: 'click', source: 'a' } )
	);
	for ( const opacity of [ 0, 1 ] ) {
		await page.click( '#a' );
		await stage.seek( 'end' );
		expect( ( await stage.look( '#b' ) ).opacity ).toBe( opacity );
	}
} );

const deadEnds = {
	'a missing source': block( 'z', after( 'gone' ) ),
	'a missing button': block( 'z', { trigger: 'click', source: 'gone' } ),
	'a button inside itself': block(
		'z',
		{ trigger: 'click', source: 'a' },
		block( 'a', [] )
	),
	itself: block( 'z', after( 'z' ) ),
	'a cycle':
		block( 'a', after( 'z' ) ) +
		block( 'z', { trigger: 'with', source: 'a' } ),
	'a cycle further up':
		block( 'a', after( 'b' ) ) +
		block( 'b', after( 'a' ) ) +
		block( 'z', after( 'b' ) ),
	'a source with no animation': block( 'a', [] ) + block( 'z', after( 'a' ) ),
	'a source that is off':
		block( 'a', { offOn: [ 'desktop' ] } ) + block( 'z', after( 'a' ) ),
	'a source that is not displayed':
		block( 'a', {}, 'a', 'display:none' ) + block( 'z', after( 'a' ) ),
	'a source far below':
		block( 'z', after( 'a' ) ) + SCREENFUL + block( 'a', {} ),
	'a source that follows the scroll':
		block( 'a', { effect: 'parallax' } ) + block( 'z', after( 'a' ) ),
	'no layer before it': block( 'z', { trigger: 'after' } ),
};

test( 'no dead end leaves content hidden', async ( { stage } ) => {
	for ( const [ name, body ] of Object.entries( deadEnds ) ) {
		await stage.open( body );
		await expect
			.poll( async () => {
				await stage.seek( 'end' );
				return stage.log();
			}, name )
			.toContain( 'start z' );
	}
} );

test( 'a follower plays when the block it waits for is removed', async ( {
	stage,
	page,
} ) => {
	for ( const trigger of [ 'after', 'click' ] ) {
		await stage.open(
			block( 'a', { trigger: 'hover' } ) +
				block( 'z', { trigger, source: 'a' } )
		);
		await page.evaluate( () => window.$( 'a' ).remove() );
		await expect.poll( stage.log ).toEqual( [ 'start z' ] );
	}
} );

test( 'a loop that follows an entrance starts when the visitor’s pause ends', async ( {
	stage,
	page,
} ) => {
	await page.addInitScript( () =>
		window.localStorage.setItem( 'letterplay-paused', '1' )
	);
	await stage.open(
		block( 'a', [
			{ effect: 'fade' },
			{ effect: 'float', trigger: 'after' },
		] )
	);
	expect( await stage.count() ).toBe( 0 );
	await page.evaluate( () => {
		window.localStorage.clear();
		document.dispatchEvent( new Event( 'letterplay:pausechange' ) );
	} );
	await expect.poll( () => stage.count( '#a' ) ).toBe( 1 );
} );

const { test, expect, block } = require( './stage' );

const slide = { effect: 'shift-right' };
const moved = ( page ) =>
	page.evaluate( () =>
		[ ...document.querySelectorAll( 'body [id]' ) ]
			.filter(
				( element ) => window.look( element ).transform !== 'none'
			)
			.map( ( { id } ) => id )
	);

/** As `block`, where copies share their stored id and differ in the page's. */
const copy = ( id, number, ...rest ) =>
	block( id, ...rest ).replace( `id="${ id }"`, `id="${ id }${ number }"` );

async function movedAfter( stage, page, act ) {
	await act();
	await stage.seek( 'end' );
	return moved( page );
}

test( 'hover, press and focus on a card play a block inside it, and take it back', async ( {
	stage,
	page,
} ) => {
	const parts = [ 'hover', 'press', 'focus' ].map( ( trigger ) =>
		block(
			trigger,
			{ ...slide, trigger, source: 'card' },
			trigger,
			'width:100px'
		)
	);
	await stage.open(
		'<button id="before">Before</button>' +
			block(
				'card',
				[],
				`<a href="#">Link</a>${ parts.join( '' ) }`,
				'margin:50px'
			)
	);
	const after = ( act ) => movedAfter( stage, page, act );
	expect( await after( () => page.mouse.move( 600, 100 ) ) ).toEqual( [
		'hover',
	] );
	expect( await after( () => page.mouse.down() ) ).toEqual( [
		'hover',
		'press',
	] );
	await page.mouse.up();
	expect( await after( () => page.mouse.move( 600, 600 ) ) ).toEqual( [] );
	await page.click( '#before' );
	expect( await after( () => page.keyboard.press( 'Tab' ) ) ).toEqual( [
		'hover',
		'focus',
	] );
	expect( await after( () => page.locator( 'a' ).blur() ) ).toEqual( [] );
	expect( await stage.count() ).toBe( 0 );
} );

test( 'each post of a list is a card of its own', async ( { stage, page } ) => {
	const post = ( number ) =>
		`<li id="post${ number }">${ copy( 'arrow', number, { ...slide, source: 'posts' } ) }${ copy( 'picture', number, { ...slide, source: 'title' } ) }${ copy( 'title', number, [] ) }</li>`;
	await stage.open(
		block(
			'posts',
			{ effect: 'lift', unit: 'children' },
			post( 1 ) + post( 2 )
		)
			.replace( /^<div/, '<ul' )
			.replace( /div>$/, 'ul>' )
	);
	const over = ( id ) =>
		movedAfter( stage, page, () => page.hover( id, { force: true } ) );
	expect( await over( '#picture1' ) ).toEqual( [ 'post1', 'arrow1' ] );
	expect( await over( '#title2' ) ).toEqual( [
		'post2',
		'arrow2',
		'picture2',
	] );
} );

test( 'a layer whose card is missing answers to its own hover', async ( {
	stage,
	page,
} ) => {
	await stage.open( block( 'a', { ...slide, source: 'gone' } ) );
	expect(
		await movedAfter( stage, page, () => page.mouse.move( 300, 50 ) )
	).toEqual( [ 'a' ] );
} );

test( 'what plays with a hover returns with it, down a chain and card by card', async ( {
	stage,
	page,
} ) => {
	const along = ( source ) => ( { ...slide, trigger: 'with', source } );
	await stage.open(
		block(
			'row',
			{ effect: 'lift', unit: 'children' },
			[ 1, 2 ]
				.map(
					( number ) =>
						`<div id="card${ number }">${ copy( 'inside', number, along( 'row' ) ) }</div>`
				)
				.join( '' )
		) +
			block( 'outside', along( 'row' ) ) +
			block( 'next', along( 'outside' ) ) +
			block( 'entrance', {
				effect: 'fade',
				trigger: 'with',
				source: 'row',
			} )
	);
	const at = ( y ) =>
		movedAfter( stage, page, () => page.mouse.move( 300, y ) );
	expect( await at( 50 ) ).toEqual( [
		'card1',
		'inside1',
		'outside',
		'next',
	] );
	expect( await at( 150 ) ).toEqual( [
		'card2',
		'inside2',
		'outside',
		'next',
	] );
	expect( await at( 650 ) ).toEqual( [] );
	expect( ( await stage.look( '#entrance' ) ).opacity ).toBe( 1 );
	expect( await at( 50 ) ).toEqual( [
		'card1',
		'inside1',
		'outside',
		'next',
	] );
} );

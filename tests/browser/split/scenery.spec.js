// Backgrounds, borders, markers, rules and generated content come and go with their text.
const { test, expect, block } = require( '../engine/stage' );

const CSS = `<style>#a{min-height:0!important}p,ul{margin:0}.ruled>li:not(:last-child){border-bottom:4px solid}.ruled>li{background:#fc0}
	.arrow::before{content:"» "}.arrow::after{content:" →"}td{border:2px solid}</style>`;

/** The markup, and the block's own style. Each has two words. */
const KINDS = {
	'a button': [
		'<a href="#" style="display:inline-block;padding:1em;border-radius:2em;background:#000;color:#fff">Book now</a>',
	],
	'a block’s own box': [
		'Book now',
		'background:linear-gradient(red,blue);border:3px solid;box-shadow:0 4px #000',
	],
	bullets: [ '<ul><li>One</li><li>Two</li></ul>' ],
	'ruled items': [ '<ul class="ruled"><li>One</li><li>Two</li></ul>' ],
	'generated content': [ '<p class="arrow">Book now</p>' ],
	'a rule and a field': [ '<p>One</p><hr><p>Two <input></p>' ],
	'an outline': [ 'Book now', 'outline:3px solid;outline-offset:-3px' ],
	'pictures for bullets': [
		'<ul style="list-style-image:linear-gradient(red,blue)"><li>One</li><li>Two</li></ul>',
	],
	'a table': [
		'<table style="border-collapse:collapse"><tr><td>One<td>Two</table>',
	],
};

const byWords = ( effect ) => ( {
	effect,
	unit: 'words',
	trigger: 'load',
	delay: 60000,
	duration: 60000,
	stagger: 10000,
} );

const shoot = ( page ) =>
	page.screenshot( { clip: { x: 0, y: 0, width: 400, height: 140 } } );

for ( const [ kind, [ html, style ] ] of Object.entries( KINDS ) ) {
	test( `${ kind }: nothing shows before the text comes, or after it has gone`, async ( {
		stage,
		page,
	} ) => {
		await stage.open( '' );
		const blank = await shoot( page );
		for ( const [ effect, time ] of [
			[ 'fade-up', 0 ],
			[ 'fade-out', 'end' ],
		] ) {
			await stage.open(
				CSS + block( 'a', byWords( effect ), html, style )
			);
			await page
				.locator( 'letterplay-layer' )
				.waitFor( { state: 'attached' } );
			await stage.seek( time );
			expect( ( await shoot( page ) ).equals( blank ), effect ).toBe(
				true
			);
		}
	} );
}

test( 'a button’s face does not cover its own text', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		CSS +
			block(
				'a',
				byWords( 'fade-up' ),
				`<p>Hurry</p><p>${ KINDS[ 'a button' ][ 0 ] }</p>`
			)
	);
	await page.locator( 'letterplay-layer' ).waitFor( { state: 'attached' } );
	await stage.seek( 139000 );
	const withText = await page.locator( '#a a' ).screenshot();
	await page
		.locator( 'letterplay-layer' )
		.evaluate( ( layer ) => ( layer.style.opacity = 0 ) );
	expect(
		( await page.locator( '#a a' ).screenshot() ).equals( withText )
	).toBe( false );
} );

test( 'each marker comes with its own item, in any order, and an arrow with the last word', async ( {
	stage,
	page,
} ) => {
	const shownAt = async ( options, html, parts ) => {
		await stage.open(
			CSS + block( 'a', { ...byWords( 'fade-up' ), ...options }, html )
		);
		await page
			.locator( 'letterplay-layer' )
			.waitFor( { state: 'attached' } );
		// The first word is on its way, and the second has yet to start.
		await stage.seek( 65000 );
		return page.evaluate(
			( list ) =>
				list.map( ( [ selector, pseudo ] ) => {
					const element = document.querySelector( selector );
					const { opacity, color } = getComputedStyle(
						element,
						pseudo
					);
					return (
						opacity > 0 &&
						getComputedStyle( element ).opacity > 0 &&
						color !== 'rgba(0, 0, 0, 0)'
					);
				} ),
			parts
		);
	};
	const markers = [
		[ 'li', '::marker' ],
		[ 'li+li', '::marker' ],
	];
	for ( const [ html ] of [ KINDS.bullets, KINDS[ 'ruled items' ] ] ) {
		expect( await shownAt( {}, html, markers ) ).toEqual( [ true, false ] );
		expect(
			await shownAt( { staggerFrom: 'last' }, html, markers )
		).toEqual( [ false, true ] );
	}
	expect(
		await shownAt( {}, KINDS[ 'generated content' ][ 0 ], [
			[ 'p', '::before' ],
			[ 'p', '::after' ],
		] )
	).toEqual( [ true, false ] );
} );

// What the page's own styles and scripts do to a block while it is drawn over.
const { test, expect, block } = require( '../engine/stage' );

const WAVE = { effect: 'wave', unit: 'chars' };
const RED = 'rgb(255, 0, 0)';

async function openDrawn( stage, page, markup ) {
	await stage.open( markup );
	await page.locator( 'letterplay-layer,letterplay-ink' ).waitFor( {
		state: 'attached',
	} );
}

/** Each sets `--ink` to red in another way. */
const SWITCHES = {
	'a class': ( page ) => page.evaluate( "document.body.className = 'dark'" ),
	'a variable': ( page ) =>
		page.evaluate( "document.body.style.setProperty( '--ink', 'red' )" ),
	'a media query': ( page ) => page.emulateMedia( { colorScheme: 'dark' } ),
	'a hover': ( page ) => page.locator( '#a' ).hover(),
	'a new style sheet': ( page ) =>
		page.addStyleTag( { content: 'body{--ink:red}' } ),
	'a ticked box': ( page ) => page.evaluate( "$( 'box' ).click()" ),
};

for ( const [ name, flip ] of Object.entries( SWITCHES ) ) {
	test( `the drawing follows colours changed by ${ name }`, async ( {
		stage,
		page,
	} ) => {
		await openDrawn(
			stage,
			page,
			`<style>:root{--ink:navy}.dark,#a:hover,:checked~*{--ink:red}@media(prefers-color-scheme:dark){body{--ink:red}}
			#a{color:var(--ink)}b{color:color-mix(in srgb,var(--ink),blue)}mark{background:var(--ink);transition:all 9s}</style>
			<input type="checkbox" id="box">` +
				block( 'a', WAVE, 'Open <b>L</b> <mark>M</mark> 🎉' )
		);
		await stage.seek( 500 );
		await flip( page );
		await expect
			.poll( () =>
				page.evaluate( () => {
					const drawn = window.drawnIn( document );
					const styleOf = ( text ) =>
						getComputedStyle(
							drawn.find( ( { piece } ) => piece?.text === text )
						);
					const slice = drawn.find( ( { style } ) => style.zIndex );
					return [
						styleOf( 'O' ).color,
						styleOf( 'L' ).color,
						getComputedStyle( slice ).backgroundColor,
						Math.round( window.moving()[ 0 ].currentTime ),
					];
				} )
			)
			.toEqual( [ RED, 'color(srgb 0.5 0 0.5)', RED, 500 ] );
	} );
}

test( 'pieces and marks follow a font that leaves the block its size, and marks a colour', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		'<style>.dark{font-family:Lato!important;letter-spacing:3px;color:red}</style>' +
			block( 'a', { ...WAVE, unit: 'words' }, 'Open late' ) +
			block( 'b', { effect: 'underline', duration: 1 }, 'Open late' )
	);
	await expect.poll( stage.log ).toContain( 'end b' );
	await page.evaluate( "document.body.className = 'dark'" );
	await expect( page.locator( 'path' ) ).toHaveCSS( 'stroke', RED );
	await expect
		.poll( () =>
			page.evaluate( () => {
				const range = new Range();
				range.selectNode( window.$( 'a' ).firstChild );
				const { right } = range.getBoundingClientRect();
				return [ 'letterplay-piece', 'path' ].map( ( selector ) => {
					const last = window.drawnIn( document, selector ).at( -1 );
					return (
						Math.abs( last.getBoundingClientRect().right - right ) <
						1
					);
				} );
			} )
		)
		.toEqual( [ true, true ] );
} );

test( 'an entrance that only its stagger makes long follows colours too', async ( {
	stage,
	page,
} ) => {
	await openDrawn(
		stage,
		page,
		'<style>.dark b{color:red}</style>' +
			block(
				'a',
				{ unit: 'chars', duration: 500, stagger: 1000 },
				`<b>O</b>${ 'pen late '.repeat( 9 ) }`
			)
	);
	await page.waitForFunction( 'letterplayParts.looks' );
	await page.evaluate( "document.body.className = 'dark'" );
	await expect( page.locator( 'letterplay-piece' ).first() ).toHaveCSS(
		'color',
		RED
	);
} );

const PLAYING = {
	count: [ { effect: 'count-up' }, '8640 orders' ],
	scramble: [ { effect: 'scramble' }, '8640 <mark>orders</mark>' ],
	list: [ WAVE, '<ul><li>8640 <u>orders</u></li></ul>' ],
	mark: [ { effect: 'highlight' }, '8640 orders' ],
};

for ( const [ name, [ layer, html ] ] of Object.entries( PLAYING ) ) {
	test( `any copy of a ${ name } is the real text`, async ( {
		stage,
		page,
	} ) => {
		await openDrawn(
			stage,
			page,
			`${ block( 'a', layer, html ) }<div id="copy" style="height:100px"></div>`
		);
		await stage.seek( 20000 );
		const shoot = async ( copy, argument ) => {
			await page.evaluate( copy, argument );

			await stage.frames();
			return page.locator( '#copy' ).screenshot();
		};
		const real = await shoot( ( markup ) => {
			window.$( 'copy' ).innerHTML = `<div>${ markup }</div>`;
		}, html );
		const copies = {
			'a clone': () => {
				window.early = window.$( 'a' ).cloneNode( true );
				// It is to show what it was given, and not to play.
				window.early.removeAttribute( 'data-letterplay' );
				window
					.$( 'copy' )
					.replaceChildren( window.early.cloneNode( true ) );
			},
			'its markup': () => {
				window.$( 'copy' ).innerHTML = window.early.outerHTML;
			},
			'its children': () => {
				window.$( 'copy' ).innerHTML =
					`<div>${ window.$( 'a' ).innerHTML }</div>`;
			},
			'a clone that outlived it': async () => {
				window.$( 'a' ).remove();
				await window.frames_();
				window.$( 'copy' ).replaceChildren( window.early );
			},
		};

		for ( const [ way, copy ] of Object.entries( copies ) ) {
			expect( ( await shoot( copy ) ).equals( real ), way ).toBe( true );
		}
	} );
}

test( 'a copy that plays ends as the real text', async ( { stage, page } ) => {
	await openDrawn( stage, page, block( 'a', ...PLAYING.count ) );
	await page.evaluate( () =>
		document.body.append(
			Object.assign( window.$( 'a' ).cloneNode( true ), { id: 'b' } )
		)
	);
	await expect( page.locator( '#b letterplay-number' ) ).toHaveCount( 1 );
	await stage.seek( 'end' );
	expect( await page.locator( '#b' ).innerHTML() ).toBe( '8640 orders' );
	await expect( page.locator( '#b' ) ).toHaveCSS(
		'-webkit-text-fill-color',
		'rgb(0, 0, 0)'
	);
} );

for ( const property of [ 'textContent', 'innerText', 'innerHTML' ] ) {
	test( `a script that rewrites ${ property } gets the text once, and its own is drawn`, async ( {
		stage,
		page,
	} ) => {
		await stage.open(
			block( 'a', WAVE, 'Hello NAME' ) +
				block(
					'b',
					{ effect: 'scramble' },
					'<mark>Hello</mark> NAME'
				) +
				block( 'c', { effect: 'highlight' }, 'Hello NAME' )
		);
		await expect( page.locator( 'letterplay-layer' ) ).toHaveCount( 2 );
		const texts = await page.$$eval(
			'[data-letterplay]',
			( hosts, name ) =>
				hosts.map( ( host ) => {
					host[ name ] = host[ name ].replace( 'NAME', 'guest' );
					return host.textContent;
				} ),
			property
		);
		expect( texts ).toEqual( Array( 3 ).fill( 'Hello guest' ) );
		await expect( page.locator( '#a letterplay-layer' ) ).toHaveText(
			'Helloguest'
		);
		await expect( page.locator( '#c path' ) ).toHaveCount( 1 );
	} );
}

test( 'text is drawn again when a script removes only the layer', async ( {
	stage,
	page,
} ) => {
	await openDrawn( stage, page, block( 'a', WAVE, 'Hello' ) );
	await page.evaluate( "$( 'a' ).lastChild.remove()" );
	await expect( page.locator( 'letterplay-piece' ) ).toHaveCount( 5 );
} );

test( 'icons that need the page’s styles and symbols are drawn, in a roll too', async ( {
	stage,
	page,
} ) => {
	const withIcons = ( inner ) =>
		`<style>i{display:inline-block}i::before{content:"★"}</style><svg hidden style="display:none"><symbol id="s"><path d="M0 0h20v20H0z"/></symbol></svg>${ inner }`;
	const ICONS =
		'<i></i> <svg width="20" height="20"><title>Box</title><use href="#s"/></svg>';
	await stage.open( withIcons( ICONS ) );
	const real = await page.screenshot();
	await openDrawn(
		stage,
		page,
		withIcons(
			block(
				'a',
				{
					effect: 'roll-up',
					unit: 'words',
					trigger: 'load',
					stagger: 0,
				},
				ICONS
			)
		)
	);
	for ( const time of [ 0, 59999 ] ) {
		await stage.seek( time );
		expect(
			( await page.screenshot() ).equals( real ),
			`at ${ time }`
		).toBe( true );
	}
} );

// Ways of getting at the text other than scrolling to it.
const {
	test,
	expect,
	SLOW,
	html,
	paragraph,
	gap,
	reveal,
	split,
	frames,
	drive,
	untilStarted,
	animationsOn,
	scrollTo,
} = require( './support' );

test( 'an anchor, Tab or find-in-page shows a block at once, and lands as without the plugin', async ( {
	post,
	visit,
} ) => {
	const far = { distance: 300, delay: SLOW };
	const link = await post(
		paragraph( '<a href="#anchored">Jump</a>' ),
		gap(),
		reveal( 'tabbed', far, paragraph( '<a href="#x">A link</a>' ) ),
		gap(),
		reveal( 'anchored', far ),
		gap(),
		split( 'found', far, 'A needle in a heading' ),
		gap()
	);
	const ways = {
		anchored: [
			( page ) => page.getByText( 'Jump' ).click(),
			async ( page ) => (
				await page.evaluate( 'location.hash = "anchored"' ),
				page.reload()
			 ),
		],
		tabbed: [
			async ( page ) => (
				await page.getByText( 'Jump' ).focus(),
				page.keyboard.press( 'Tab' )
			 ),
		],
		found: [ ( page ) => page.evaluate( () => window.find( 'needle' ) ) ],
	};
	const [ page, plain ] = [ await visit(), await visit() ];
	for ( const [ id, acts ] of Object.entries( ways ) ) {
		for ( const act of acts ) {
			await page.goto( link );
			await plain.goto(
				`${ link }${ link.includes( '?' ) ? '&' : '?' }plain=1`
			);
			await frames( page );
			await act( page );
			await act( plain );
			await expect
				.poll( () => animationsOn( page, `#${ id }` ), id )
				.toBe( 0 );
			await expect
				.poll(
					async () =>
						( await page.evaluate( 'scrollY' ) ) -
						( await plain.evaluate( 'scrollY' ) )
				)
				.toBe( 0 );
		}
	}
} );

test( 'printing without scrolling has all the text, once', async ( {
	post,
	visit,
	expectAsWithoutPlugin,
} ) => {
	const link = await post(
		split( 'hero' ),
		reveal( 'gone', { effect: 'fade-out', duration: 0 } ),
		split( 'waving', { effect: 'wave' } ),
		gap(),
		reveal( 'far' ),
		split( 'linked', { trigger: 'scroll' } )
	);
	const page = await visit();
	await page.goto( link );
	await untilStarted( page, 'hero' );
	await page.evaluate( () =>
		addEventListener(
			'beforeprint',
			() =>
				( window.printed =
					document.getAnimations().length +
					document.querySelectorAll( 'letterplay-layer' ).length )
		)
	);
	await page.pdf();
	expect( await page.evaluate( 'printed' ) ).toBe( 0 );

	await page.reload();
	await untilStarted( page, 'hero' );
	await page.emulateMedia( { media: 'print' } );
	await expectAsWithoutPlugin( page, 'print' );
} );

test( 'a translation is of whole sentences, and is what animates', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	await page.goto(
		await post(
			split( 'now', {}, 'Good morning to you' ),
			gap(),
			split( 'later', {}, 'Good evening to you' )
		)
	);
	await untilStarted( page, 'now' );
	await drive( page, SLOW / 2 );
	const offered = await page.evaluate( () =>
		[ 'now', 'later' ].map( ( id ) => {
			const walker = document.createTreeWalker(
				document.getElementById( id ),
				NodeFilter.SHOW_TEXT
			);
			const texts = [];
			while ( walker.nextNode() ) {
				if ( walker.currentNode.parentElement.translate ) {
					texts.push( walker.currentNode );
				}
			}
			// As Chrome's translator does it.
			texts[ 0 ].replaceWith(
				Object.assign( document.createElement( 'font' ), {
					textContent: 'Guten Tag',
				} )
			);
			return texts.map( ( text ) => text.data );
		} )
	);
	expect( offered ).toEqual( [
		[ 'Good morning to you' ],
		[ 'Good evening to you' ],
	] );
	await scrollTo( page, '#later' );
	for ( const id of [ '#now', '#later' ] ) {
		await expect( page.locator( `${ id } letterplay-layer` ) ).toHaveText(
			/^Guten\s*Tag$/
		);
	}
} );

test( 'a screen reader and the clipboard get the text once, with its link', async ( {
	post,
	visit,
} ) => {
	const page = await visit( {
		permissions: [ 'clipboard-read', 'clipboard-write' ],
	} );
	await page.goto(
		await post(
			split(
				'hero',
				{ effect: 'wave', unit: 'chars' },
				'Read <a href="#story">the story</a> now'
			)
		)
	);
	await untilStarted( page, 'hero' );
	await expect(
		page.locator( '#hero letterplay-piece' ).first()
	).toBeAttached();
	await expect(
		page
			.getByRole( 'heading', { name: 'Read the story now', exact: true } )
			.getByRole( 'link', { name: 'the story', exact: true } )
	).toHaveCount( 1 );
	await page.locator( '#hero' ).selectText();
	await page.keyboard.press( 'ControlOrMeta+c' );
	expect(
		( await page.evaluate( () => navigator.clipboard.readText() ) ).trim()
	).toBe( 'Read the story now' );
} );

test( 'masks cut no accent, a gradient stays whole, and Japanese and Thai split into words', async ( {
	post,
	visit,
} ) => {
	const still = { effect: 'custom', keyframes: [ { x: 0 }, {} ], mask: true };
	const page = await visit();
	await page.goto(
		await post(
			html(
				'<style>#accents{font-size:70px;line-height:.9;margin:20px auto}mark{background:linear-gradient(90deg,#e11,#11e);background-clip:text;color:transparent}</style>'
			),
			split( 'accents', { ...still, unit: 'lines' }, 'Ågjpqy' ),
			split(
				'gradient',
				{ ...still, unit: 'chars' },
				'One <mark>colourful</mark> word'
			),
			split(
				'japanese',
				still,
				'<span lang="ja">今日は晴れです。</span>'
			),
			split( 'thai', still, '<span lang="th">ยินดีต้อนรับ</span>' )
		)
	);
	await expect
		.poll( () => page.locator( 'letterplay-layer' ).count() )
		.toBe( 4 );
	const wordsOf = ( id ) =>
		page.locator( `${ id } letterplay-pieces > *` ).allTextContents();
	expect( await wordsOf( '#japanese' ) ).toEqual( [
		'今日',
		'は',
		'晴れ',
		'です。',
	] );
	expect( await wordsOf( '#thai' ) ).toEqual( [ 'ยินดี', 'ต้อนรับ' ] );

	const shoot = async () => ( await page.screenshot() ).toString( 'base64' );
	const drawn = await shoot();
	await drive( page );
	await expect( page.locator( 'letterplay-layer' ) ).toHaveCount( 0 );
	// Pixels of ink with none of their colour within a pixel in the other picture.
	const lost = await page.evaluate(
		async ( pictures ) => {
			const [ a, b ] = await Promise.all(
				pictures.map( async ( png ) => {
					const image = await createImageBitmap(
						await (
							await fetch( `data:image/png;base64,${ png }` )
						).blob()
					);
					const context = new OffscreenCanvas(
						image.width,
						image.height
					).getContext( '2d' );
					context.drawImage( image, 0, 0 );
					return context.getImageData(
						0,
						0,
						image.width,
						image.height
					);
				} )
			);
			const near = [ -1, 0, 1 ].flatMap( ( y ) =>
				[ -1, 0, 1 ].map( ( x ) => 4 * ( y * a.width + x ) )
			);
			let count = 0;
			for ( let at = 0; at < a.data.length; at += 4 ) {
				count += near.every( ( step ) =>
					[ 0, 1, 2 ].some(
						( channel ) =>
							Math.abs(
								a.data[ at + channel ] -
									b.data[ at + step + channel ]
							) > 96
					)
				);
			}
			return count;
		},
		[ await shoot(), drawn ]
	);
	expect( lost ).toBeLessThan( 10 );
} );

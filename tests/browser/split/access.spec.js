/* global splitText */
const { test, expect } = require( '@playwright/test' );
const { show } = require( './page' );

const ARTICLE = `<h1 class="t">Harbour news today</h1>
	<p class="t">Read <a href="#story">the whole story</a> before <em>you</em> go.</p>
	<ul class="t"><li>One <mark>marked</mark> <img alt="boat" width="9" height="9" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E"><li lang="ar">مرحبا بكم</ul>`;

/** What a screen reader, the clipboard and find-in-page each get. */
async function experience( page ) {
	const devtools = await page.context().newCDPSession( page );
	const { nodes } = await devtools.send( 'Accessibility.getFullAXTree' );
	const byId = new Map( nodes.map( ( node ) => [ node.nodeId, node ] ) );
	const read = ( node ) => [
		...( node.ignored || node.role.value === 'InlineTextBox'
			? []
			: [ `${ node.role.value } ${ node.name?.value }` ] ),
		...node.childIds.flatMap( ( id ) =>
			byId.has( id ) ? read( byId.get( id ) ) : []
		),
	];
	return {
		tree: read( nodes[ 0 ] ),
		snapshot: await page.locator( 'main' ).ariaSnapshot(),
		...( await page.evaluate( () => {
			const selection =
				document.body.ownerDocument.defaultView.getSelection();
			const count = ( text ) => {
				let found = 0;
				selection.removeAllRanges();
				while ( found < 9 && window.find( text ) ) {
					found++;
				}
				return found;
			};
			const finds = [ 'whole story before', 'Harbour', 'y' ].map( count );
			selection.selectAllChildren( document.body );
			return { finds, copied: selection.toString() };
		} ) ),
	};
}

test( 'reads, copies and is found as unsplit text is', async ( { page } ) => {
	await show( page, ARTICLE );
	const unsplit = await experience( page );
	expect( unsplit.finds ).toEqual( [ 1, 1, 3 ] );
	for ( const type of [ 'chars', 'words', 'lines' ] ) {
		await page.evaluate(
			( unit ) => void splitText( '.t', { type: unit, copy: true } ),
			type
		);
		expect( await experience( page ), type ).toEqual( unsplit );
	}
} );

test( 'keeps links, focus and selecting by mouse, with no axe violation', async ( {
	page,
} ) => {
	await show( page, ARTICLE );
	await page.evaluate( () => void splitText( '.t' ) );
	await page.keyboard.press( 'Tab' );
	await expect( page.getByRole( 'link' ) ).toBeFocused();
	await page.getByRole( 'link' ).click();
	expect( page.url() ).toContain( '#story' );
	await page.locator( 'h1' ).dblclick( { position: { x: 20, y: 20 } } );
	expect( await page.evaluate( () => `${ document.getSelection() }` ) ).toBe(
		'Harbour'
	);

	await page.addScriptTag( { path: require.resolve( 'axe-core' ) } );
	expect(
		await page.evaluate( async () =>
			( await window.axe.run() ).violations.map( ( { id } ) => id )
		)
	).toEqual( [] );
} );

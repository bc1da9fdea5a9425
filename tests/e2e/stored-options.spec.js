const { deepStrictEqual } = require( 'node:assert' );
const { join } = require( 'node:path' );
const { test, expect } = require( '../support/wordpress' );
const { paragraph } = require( './stored-helpers' );
const { storedInputs } = require( './stored-inputs' );

async function source( path ) {
	const { importSource } = await import( '../../bin/lib/import-source.mjs' );
	return importSource( join( __dirname, '../..', path ) );
}

const core = ( path ) => source( `shared-core/src/${ path }.ts` );

async function inputs( seed, count ) {
	return storedInputs( {
		listField: ( await core( 'schema/animation' ) ).animationsField,
		effectNames: Object.keys(
			( await core( 'effects/catalogue' ) ).effects
		),
		random: ( await core( 'timeline/schedule/random' ) ).seededRandom(
			seed
		),
		count,
	} );
}

test( 'PHP and TypeScript clean and resolve the same inputs alike', async ( {
	site,
} ) => {
	const lists = await inputs( 1, 1500 );
	const defaults = { duration: 450, easing: 'snappy', replay: 'always' };
	const { animationsField } = await core( 'schema/animation' );
	const { cleanValue } = await core( 'schema/clean' );
	const { resolveLayers } = await core( 'schema/resolve' );
	const { effects } = await core( 'effects/catalogue' );
	const { decodeText } = await source( 'editor-ui/stored/text.ts' );

	const fromPhp = await site.php(
		`list( $lists, $defaults ) = json_decode( $args, true );
		return array_map(
			fn( $list, $index ) => array(
				Letterplay\\clean_animations( $list ),
				Letterplay\\attribute_json( Letterplay\\resolve_layers( $list, $index % 2 ? $defaults : array() ) ),
			),
			$lists,
			array_keys( $lists )
		);`,
		JSON.stringify( [ lists, defaults ] )
	);

	// Options that are empty records print as lists, which spread alike. Steps must not.
	const plain = ( value ) =>
		JSON.parse( JSON.stringify( value ).replaceAll( ':{}', ':[]' ) );
	const decode = ( item ) =>
		item?.constructor === Object ? decodeText( item ) : item;
	const features = new Set();
	lists.forEach( ( stored, index ) => {
		const list = Array.isArray( stored ) ? stored.map( decode ) : stored;
		const layers = resolveLayers(
			list,
			effects,
			index % 2 ? defaults : {}
		);
		// PHP has one empty value for both lists and records.
		const cleaned = JSON.stringify(
			cleanValue( animationsField, list ) ?? []
		).replaceAll( '{}', '[]' );
		const [ phpCleaned, phpLayers ] = fromPhp[ index ];

		deepStrictEqual( phpCleaned, JSON.parse( cleaned ) );
		deepStrictEqual( JSON.parse( phpLayers ), plain( layers ) );
		layers
			.flatMap( ( { needs } ) => needs )
			.forEach( features.add, features );
	} );
	expect( features.size, 'features that the inputs reach' ).toBeGreaterThan(
		10
	);
} );

test( 'whatever is stored, the page has no error and all its text', async ( {
	publish,
	visitor,
} ) => {
	const lists = await inputs( 2, 80 );
	const { link } = await publish(
		lists
			.map( ( animations, index ) =>
				paragraph( { animations }, `Line ${ index } reads` )
			)
			.join( '' )
	);
	await visitor.setViewportSize( { width: 1280, height: 6000 } );
	await visitor.goto( link );

	await expect( visitor.locator( '.letterplay-wait' ) ).toHaveCount( 0 );
	await expect( visitor.locator( '.entry-content' ) ).toMatchAriaSnapshot(
		lists
			.map( ( _, index ) => `- paragraph: Line ${ index } reads` )
			.join( '\n' )
	);
} );

test( 'damaged options play as their defaults and end visible', async ( {
	publish,
	visitor,
} ) => {
	const damaged = [
		{ effect: 'from-the-future', trigger: 'telepathy', unit: 'syllables' },
		{ duration: 1e12, delay: 'soon', amount: 7, margin: null },
		{ effect: 'custom', keyframes: [ { opacity: 0 } ] },
		{ easing: 'bezier', bezier: [ 1, 2 ], repeat: 1.5 },
		{ trigger: 'after', source: 'nobody' },
		[],
	];
	const { link } = await publish(
		damaged
			.map( ( options ) => paragraph( { animations: [ options ] } ) )
			.join( '' )
	);
	await visitor.goto( link );

	const blocks = visitor.locator( '[data-letterplay]' );
	await expect( blocks ).toHaveCount( damaged.length );
	for ( const block of await blocks.all() ) {
		await expect( block ).not.toHaveClass( /letterplay-wait/ );
		await expect( block ).toHaveCSS( 'opacity', '1' );
	}
} );

test( 'the panel opens on damaged options, and an edit keeps unknown keys', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	const newer = {
		future: { a: 1 },
		animations: [
			{ effect: 'fade', duration: 'slow', wobble: [ 1 ] },
			{ effect: 'from-the-future' },
		],
	};
	const damaged = [
		'text',
		...( await inputs( 3, 5 ) ).map( ( animations ) => ( { animations } ) ),
	];
	const { id } = await publish(
		[ ...damaged, newer ]
			.map( ( settings ) => paragraph( settings ) )
			.join( '' )
	);
	await admin.editPost( id );
	await editor.openDocumentSettingsSidebar();

	const panel = page.getByRole( 'group', { name: 'Animation', exact: true } );
	for ( const block of await editor.canvas
		.locator( '[data-type="core/paragraph"]' )
		.all() ) {
		await editor.selectBlocks( block );
		await expect( panel ).toBeVisible();
	}
	await panel.getByRole( 'radio', { name: 'Fast' } ).click();

	const blocks = await editor.getBlocks();
	expect( blocks.at( -1 ).attributes.metadata.letterplay ).toEqual( {
		...newer,
		animations: [
			{ ...newer.animations[ 0 ], duration: 400 },
			newer.animations[ 1 ],
		],
	} );
} );

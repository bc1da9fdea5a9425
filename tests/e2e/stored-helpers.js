const { readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

const fixturePath = ( name ) => join( __dirname, '../fixtures', name );

const fixture = ( name ) => {
	const text = readFileSync( fixturePath( name ), 'utf8' );
	return name.endsWith( '.json' ) ? JSON.parse( text ) : text;
};

/** A Paragraph with these settings under `metadata.letterplay`. */
const paragraph = ( letterplay, text = 'Some words' ) => {
	const json = JSON.stringify( { metadata: { letterplay } } ).replace(
		/\\\\|\\"|--|[<>&]/g,
		( found ) =>
			[ ...( found === '--' ? found : found.at( -1 ) ) ]
				.map( ( char ) => '\\u00' + char.charCodeAt().toString( 16 ) )
				.join( '' )
	);
	return `<!-- wp:paragraph ${ json } -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;
};

const forgetOptions = ( site ) =>
	site.php(
		'delete_option( "letterplay_settings" ); delete_option( "letterplay_presets" );'
	);

/** The names of the blocks, at any depth, that the editor finds invalid or has to migrate. */
const brokenBlocks = ( page, markup ) =>
	page.evaluate( ( content ) => {
		const { parse, validateBlock } = window.wp.blocks;
		const check = ( block ) => [
			...( block.name !== 'core/missing' &&
			block.isValid &&
			validateBlock( block )[ 0 ]
				? []
				: [ block.name ] ),
			...block.innerBlocks.flatMap( check ),
		];
		return parse( content ).flatMap( check );
	}, markup );

const layersOf = async ( locator ) =>
	JSON.parse( await locator.getAttribute( 'data-letterplay' ) ).layers;

async function axeViolations( page, selector ) {
	await page.addScriptTag( { path: require.resolve( 'axe-core' ) } );
	return page.evaluate( async ( within ) => {
		// A dialog that is still fading in has too little contrast.
		document
			.getAnimations()
			.filter( ( { effect } ) =>
				isFinite( effect.getComputedTiming().endTime )
			)
			.forEach( ( animation ) => animation.finish() );
		const { violations } = await window.axe.run( within );
		return violations.flatMap( ( { id, nodes } ) =>
			nodes.map( ( { html } ) => `${ id }: ${ html }` )
		);
	}, selector );
}

module.exports = {
	axeViolations,
	brokenBlocks,
	fixture,
	fixturePath,
	forgetOptions,
	layersOf,
	paragraph,
};

const { budgets } = require( '../../package.json' );
const blocks = require( './sample-blocks' );

const SITE_WIDE = { smoothScroll: true, pageTransition: 'fade' };

const SAMPLES = {
	'no animation': { content: blocks.paragraph( blocks.WORDS ) },
	'scroll reveal': { content: blocks.scrollReveal },
	'split-text entrance': { content: blocks.splitText },
	'split-text entrance with digits and signs': {
		content: [ 'AI-powered sites', 'Step 1: Plan', '10x faster' ]
			.flatMap( ( text ) =>
				[ 'chars', 'words' ].map( ( unit ) =>
					blocks.heading( text, {
						effect: 'rise',
						unit,
						trigger: 'load',
					} )
				)
			)
			.join( '' ),
		budget: budgets[ 'split-text entrance' ],
	},
	'letter morph': { content: blocks.letterMorph },
	'typewriter morph': { content: blocks.typewriterMorph },
	'scramble morph': { content: blocks.scrambleMorph },
	'every block feature': { content: blocks.everyFeature },
	'site-wide motion': { content: blocks.layoutChanges, settings: SITE_WIDE },
	'split-text entrance in Arabic': { content: blocks.arabicSplit },
	'morphs in several styles': {
		content: blocks.letterMorph + blocks.typewriterMorph,
	},
};

/** The gzipped size of each of our files and inline scripts and styles, as a visitor gets them. */
async function loadedParts( page, link ) {
	const { gzippedSize } = await import( '../../bin/lib/gzipped-size.mjs' );
	const files = [];
	const record = ( response ) => {
		const path = new URL( response.url() ).pathname.split(
			'/plugins/letterplay/'
		)[ 1 ];
		if ( path ) {
			files.push( response.body().then( ( body ) => [ path, body ] ) );
		}
	};
	page.on( 'response', record );
	await page.goto( link, { waitUntil: 'networkidle' } );
	page.off( 'response', record );

	const inline = await page
		.locator( ':is(style, script:not([src]))[id*=letterplay]' )
		.evaluateAll( ( elements ) =>
			elements.map( ( element ) => element.textContent )
		);
	// Inline parts travel in one response, so they are compressed together.
	const parts = [
		...( await Promise.all( files ) ),
		...( inline.length ? [ [ 'inline', inline.join( '' ) ] ] : [] ),
	];
	return Object.fromEntries(
		parts.map( ( [ name, content ] ) => [ name, gzippedSize( content ) ] )
	);
}

/** Publishes and loads each sample page. Their budgets are in package.json. */
async function weighPages( site, page ) {
	const weights = [];
	for ( const [
		name,
		{ content, settings = {}, budget = budgets[ name ] },
	] of Object.entries( SAMPLES ) ) {
		await site.php(
			'update_option( "letterplay_settings", $args );',
			settings
		);
		const parts = await loadedParts(
			page,
			( await site.publish( content ) ).link
		);
		const bytes = Object.values( parts ).reduce(
			( sum, size ) => sum + size,
			0
		);
		weights.push( { name, budget, bytes, parts } );
	}
	await site.php( 'delete_option( "letterplay_settings" );' );
	return weights;
}

module.exports = { weighPages };

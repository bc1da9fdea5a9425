// Block markup for the pages that the byte budgets and the benchmark measure.

const block = ( name, attributes, html ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } -->${ html }<!-- /wp:${ name } -->`;

const stored = ( animation ) =>
	animation
		? { metadata: { letterplay: { animations: [ animation ] } } }
		: {};

const paragraph = ( text, animation ) =>
	block( 'paragraph', stored( animation ), `<p>${ text }</p>` );

const heading = ( text, animation ) =>
	block(
		'heading',
		stored( animation ),
		`<h2 class="wp-block-heading">${ text }</h2>`
	);

const WORDS = 'Way out west the water waits for you';

const splitText = block(
	'letterplay/split-text',
	{},
	`<h2 class="wp-block-letterplay-split-text wp-block-heading">${ WORDS }</h2>`
);

const scrollReveal = block(
	'letterplay/scroll-reveal',
	{},
	`<div class="wp-block-letterplay-scroll-reveal is-layout-flow">${ paragraph( WORDS ) }${ paragraph( WORDS ) }</div>`
);

const morphWith = ( attributes ) =>
	block(
		'letterplay/letter-morph',
		attributes,
		`<h2 class="wp-block-letterplay-letter-morph wp-block-heading">${ [
			'Listen',
			'Silent',
		]
			.map(
				( phrase ) =>
					`<span class="letterplay-morph__phrase">${ phrase }</span>`
			)
			.join( ' / ' ) }</h2>`
	);

const letterMorph = morphWith( {} );
const typewriterMorph = morphWith( { options: { style: 'typewriter' } } );
const scrambleMorph = morphWith( { options: { style: 'scramble' } } );

const everyFeature = [
	splitText,
	scrollReveal,
	typewriterMorph,
	letterMorph,
	...[
		{ unit: 'chars', staggerFrom: 'center' },
		{ intensity: 2 },
		{ easing: 'spring' },
		{ repeat: -1 },
		{ replay: 'always' },
		{ trigger: 'scroll' },
		{ trigger: 'hover' },
		{ trigger: 'drag' },
		{ trigger: 'click' },
		{ trigger: 'after' },
		{ effect: 'count-up' },
		{ effect: 'highlight' },
		{ effect: 'wave', unit: 'chars' },
	].map( ( animation ) => paragraph( '100 boats', animation ) ),
	block( 'navigation', stored( {} ), '<!-- wp:home-link /-->' ),
].join( '' );

// Joined scripts need the full typography.
const arabicSplit = paragraph( 'مرحبا بالعالم', { unit: 'chars' } );

const layoutChanges = block(
	'group',
	{ metadata: { letterplay: { layout: true } } },
	`<div class="wp-block-group">${ paragraph( WORDS ) }</div>`
);

module.exports = {
	WORDS,
	block,
	paragraph,
	heading,
	splitText,
	scrollReveal,
	letterMorph,
	everyFeature,
	arabicSplit,
	typewriterMorph,
	scrambleMorph,
	layoutChanges,
};

// What the recipes of the user guide start from, as block templates with no animation.

const art = ( name ) =>
	`/wp-content/plugins/letterplay/patterns/art/${ name }.svg`;

const heading = ( content, more ) => [ 'core/heading', { content, ...more } ];
const paragraph = ( content, more ) => [
	'core/paragraph',
	{ content, ...more },
];
const button = ( text, more ) => [
	'core/buttons',
	{},
	[ [ 'core/button', { text, ...more } ] ],
];
const padding = ( size ) => ( {
	top: size,
	right: size,
	bottom: size,
	left: size,
} );

export const hero = [
	'core/cover',
	{
		url: art( 'hills' ),
		dimRatio: 50,
		customOverlayColor: '#1b1936',
		isDark: true,
		align: 'full',
		minHeight: 600,
		style: {
			spacing: { padding: padding( '64px' ), margin: { top: '0' } },
		},
	},
	[
		heading( 'Walk the high paths<br>before breakfast', {
			level: 1,
			style: { typography: { fontSize: '64px', fontWeight: '600' } },
		} ),
		paragraph( 'Guided days in the hills, for groups of six.' ),
		button( 'Find a walk', {
			backgroundColor: 'accent-1',
			textColor: 'contrast',
		} ),
	],
];

const card = ( url, title, words ) => [
	'core/column',
	{
		backgroundColor: 'accent-5',
		style: {
			border: { radius: '16px' },
			spacing: { padding: padding( '16px' ) },
		},
	},
	[
		[
			'core/image',
			{
				url,
				aspectRatio: '3/2',
				scale: 'cover',
				style: { border: { radius: '8px' } },
			},
		],
		heading( title, { level: 3, fontSize: 'large' } ),
		paragraph( words, { fontSize: 'small' } ),
		button( 'See the route', { fontSize: 'small' } ),
	],
];

export const cards = [
	'core/columns',
	{
		align: 'wide',
		style: {
			spacing: { blockGap: { left: '20px' }, margin: { top: '80px' } },
		},
	},
	[
		card(
			art( 'dunes' ),
			'First light',
			'Up in the dark, and on the ridge for sunrise.'
		),
		card(
			art( 'forest' ),
			'The long way',
			'Three summits, with lunch beside the tarn.'
		),
		card(
			art( 'coast' ),
			'Last light',
			'An easy climb, and down again by lamplight.'
		),
	],
];

const line = ( content, scrollStart ) =>
	paragraph( content, {
		fontSize: 'x-large',
		metadata: {
			letterplay: {
				animations: [
					{
						effect: 'fade-up',
						trigger: 'scroll',
						scrollSource: 'scene',
						scrollStart,
						scrollEnd: scrollStart + 25,
					},
				],
			},
		},
	} );

/** “Lines in turn”, filled in. */
export const scene = [
	'letterplay/scroll-scene',
	{
		align: 'full',
		backgroundColor: 'accent-5',
		layout: { type: 'constrained' },
	},
	[
		heading( 'A day with us', { fontSize: 'xx-large' } ),
		line( 'We meet at the bridge.', 0 ),
		line( 'We climb until the view is right.', 30 ),
		line( 'We are home for supper.', 60 ),
	],
];

/** The content that a new scene can start with. */
import { __ } from '@wordpress/i18n';
import type { SceneOptions } from '../../shared-core/src/schema/scene';

type Template = [ string, Record< string, unknown >, Template[]? ];

interface Start {
	label: string;
	options: SceneOptions;
	blocks: Template[];
}

const INSET = 'clamp(1.5rem, 3vw, 2.5rem)';

/** A grey that is mostly transparent suits light and dark themes alike. */
const HAIRLINE = '#a0a0a080';

const times = ( count: number, block: Template ): Template[] =>
	Array.from( { length: count }, () => block );

const words: Template[] = [
	[
		'core/heading',
		{ level: 3, placeholder: __( 'Add a title', 'letterplay' ) },
	],
	[
		'core/paragraph',
		{ placeholder: __( 'Add a few words', 'letterplay' ) },
	],
];

const card: Template = [
	'core/group',
	{
		style: {
			border: {
				color: HAIRLINE,
				style: 'solid',
				width: '1px',
				radius: '1.5rem',
			},
			dimensions: { minHeight: '20rem' },
			spacing: {
				padding: {
					top: INSET,
					right: INSET,
					bottom: INSET,
					left: INSET,
				},
			},
		},
	},
	words,
];

const step: Template = [
	'core/columns',
	{ align: 'wide', verticalAlignment: 'center' },
	[
		[ 'core/column', { verticalAlignment: 'center' }, words ],
		[
			'core/column',
			{ verticalAlignment: 'center' },
			[ [ 'core/image', { aspectRatio: '4/3', scale: 'cover' } ] ],
		],
	],
];

const during = ( scrollStart: number, scrollEnd: number ) => ( {
	letterplay: {
		animations: [
			{
				effect: 'fade-up',
				trigger: 'scroll',
				scrollSource: 'scene',
				scrollStart,
				scrollEnd,
			},
		],
	},
} );

export const panels = times( 4, card );
export const cards = times( 3, card );

export const starts: Record<
	NonNullable< SceneOptions[ 'mode' ] >,
	Start[]
> = {
	pin: [
		{
			label: __( 'Steps beside a picture', 'letterplay' ),
			options: { steps: true },
			blocks: times( 3, step ),
		},
		{
			label: __( 'Lines in turn', 'letterplay' ),
			options: { steps: undefined },
			blocks: [
				[
					'core/heading',
					{ placeholder: __( 'Add a title', 'letterplay' ) },
				],
				...[ 0, 30, 60 ].map( ( start ): Template => [
					'core/paragraph',
					{
						placeholder: __( 'Add a line', 'letterplay' ),
						metadata: during( start, start + 25 ),
					},
				] ),
			],
		},
		{
			label: __( 'Video', 'letterplay' ),
			options: { steps: undefined, video: true },
			blocks: [ [ 'core/video', { muted: true, playsInline: true } ] ],
		},
	],
	horizontal: [
		{
			label: __( 'Four panels', 'letterplay' ),
			options: {},
			blocks: panels,
		},
	],
	stack: [
		{
			label: __( 'Three cards', 'letterplay' ),
			options: {},
			blocks: cards,
		},
	],
};

import { __, _x } from '@wordpress/i18n';

export const variations = [
	{
		name: 'count',
		title: __( 'Counting Number', 'letterplay' ),
		description: __(
			'A number that counts up as it comes into view.',
			'letterplay'
		),
		keywords: [
			__( 'counter', 'letterplay' ),
			__( 'odometer', 'letterplay' ),
			__( 'statistic', 'letterplay' ),
		],
		attributes: {
			content: _x( '1,250', 'sample number', 'letterplay' ),
			// A figure is no heading, and stays out of the page's outline.
			level: 0 as const,
			dropCap: false,
			style: { typography: { fontSize: '3rem' } },
			animations: [ { effect: 'count-up' } ],
		},
		example: {
			attributes: {
				content: _x( '1,250', 'sample number', 'letterplay' ),
			},
		},
		scope: [ 'inserter' as const ],
	},
];

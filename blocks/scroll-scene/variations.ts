import { __ } from '@wordpress/i18n';
import { icons } from './icons';
import { cards, panels } from './starts';

const inColumn = { align: 'full', layout: { type: 'constrained' } };

export const variations = [
	{
		name: 'pin',
		title: __( 'Scroll Scene: Pin', 'letterplay' ),
		description: __(
			'Hold a section still while its steps, blocks or video play as visitors scroll.',
			'letterplay'
		),
		keywords: [
			__( 'pinned', 'letterplay' ),
			__( 'sticky', 'letterplay' ),
			__( 'story', 'letterplay' ),
			__( 'video', 'letterplay' ),
		],
		icon: icons.pin,
		isDefault: true,
		attributes: { mode: 'pin' as const, ...inColumn },
	},
	{
		name: 'horizontal',
		title: __( 'Scroll Scene: Horizontal', 'letterplay' ),
		description: __(
			'Panels that travel sideways as visitors scroll down.',
			'letterplay'
		),
		keywords: [
			__( 'sideways', 'letterplay' ),
			__( 'panels', 'letterplay' ),
		],
		icon: icons.horizontal,
		attributes: { mode: 'horizontal' as const, ...inColumn },
		innerBlocks: panels,
	},
	{
		name: 'stack',
		title: __( 'Scroll Scene: Stack', 'letterplay' ),
		description: __(
			'Cards that pile up as visitors scroll.',
			'letterplay'
		),
		keywords: [ __( 'sticky', 'letterplay' ), __( 'cards', 'letterplay' ) ],
		icon: icons.stack,
		attributes: { mode: 'stack' as const, ...inColumn },
		innerBlocks: cards,
	},
].map( ( variation ) => ( {
	...variation,
	scope: [ 'inserter' as const ],
	isActive: [ 'mode' ],
} ) );

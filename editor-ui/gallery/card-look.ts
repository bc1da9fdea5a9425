/** One pick for a whole card: it lifts, its picture zooms and its button slides. */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { __, _x } from '@wordpress/i18n';
import { MAX_LAYERS, viewOf } from '../layers/view';
import { readBlock, type PageBlock, type Registry } from '../page/blocks';
import { partsOfCard } from '../page/card';
import { kindOf, type Kind } from '../page/kind';
import { notify } from '../presets/notify';
import type { Stored } from '../stored/record';
import type { Entry } from './entries';
import {
	plannedLook,
	type Look,
	type Part,
	type Place,
	type Target,
} from './look';

const KINDS: Kind[] = [ 'section', 'collection', 'cover' ];

const LIFT = { effect: 'lift' };
const ZOOM = { effect: 'grow', unit: 'media' };
const SLIDE = { effect: 'shift-right' };

/** The new layers take the place of the block's hovers. Its entrance stays. */
function withHover(
	{ clientId, animations }: PageBlock,
	added: Stored[]
): Part {
	const others = animations.filter(
		( layer ) => viewOf( layer ).values.trigger !== 'hover'
	);
	return {
		clientId,
		added,
		animations: [
			...others.slice( 0, MAX_LAYERS - added.length ),
			...added,
		],
	};
}

function planCard( registry: Registry, card: PageBlock ): Part[] {
	const { picture, arrow } = partsOfCard( registry, card.clientId );
	const id = card.id ?? card.clientId.slice( 0, 8 );
	const followers = [
		{ clientId: picture, layer: ZOOM },
		{ clientId: arrow, layer: SLIDE },
	].flatMap( ( { clientId, layer } ) =>
		clientId && clientId !== card.clientId
			? withHover( readBlock( registry, clientId ), [
					{ ...layer, source: id },
				] )
			: []
	);
	// Each post of a Query Loop is a card.
	const lift =
		card.name === 'core/post-template'
			? { ...LIFT, unit: 'children' }
			: LIFT;
	return [
		{
			...withHover(
				card,
				picture === card.clientId ? [ lift, ZOOM ] : [ lift ]
			),
			id: followers.length ? id : undefined,
		},
		...followers,
	];
}

/** Columns and grids are rows of cards. */
function cardsOf( registry: Registry, target: Target ): PageBlock[] {
	const { getBlockOrder } = registry.select( blockEditorStore );
	if (
		target.kind !== 'collection' ||
		target.name === 'core/post-template'
	) {
		return [ target ];
	}
	return getBlockOrder( target.clientId )
		.filter( ( clientId: string ) =>
			KINDS.includes( kindOf( registry, clientId ) )
		)
		.map( ( clientId: string ) => readBlock( registry, clientId ) );
}

/** The panel will show only the lift, or nothing on a row of cards, so a notice says where the rest went. */
const explained = ( look: Look ): Look => ( {
	...look,
	apply() {
		look.apply();
		if ( look.tracks().length > 1 ) {
			notify(
				__(
					'Card hover animates several blocks. Find each under Page animations.',
					'letterplay'
				)
			);
		}
	},
} );

export function cardEntries( place: Place ): Entry[] {
	const { registry, targets } = place;
	const fits = ( target: Target ) =>
		KINDS.includes( target.kind ) && cardsOf( registry, target ).length > 0;
	if ( ! targets.every( fits ) ) {
		return [];
	}
	const name = { id: 'card-hover', label: __( 'Card hover', 'letterplay' ) };
	const plan = ( target: Target ) =>
		cardsOf( registry, target ).flatMap( ( card ) =>
			planCard( registry, card )
		);
	return [
		{
			...name,
			keywords: _x(
				'lift, zoom, arrow, post',
				'search terms',
				'letterplay'
			),
			group: 'hover',
			look: () => explained( plannedLook( place, name, plan ) ),
		},
	];
}

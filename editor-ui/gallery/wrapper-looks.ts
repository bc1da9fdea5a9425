/** A marquee and a scene are blocks, but people look for them among the effects. Picking one puts the selection in it. */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { createBlock } from '@wordpress/blocks';
import { __, _x } from '@wordpress/i18n';
import { itemsOf, MARQUEE, standalone } from '../page/items';
import type { Stored } from '../stored/record';
import type { Entry } from './entries';
import type { Place } from './look';

interface Wrapper extends Omit< Entry, 'look' > {
	name: string;
	attributes: Stored;
	/** With fewer items it has nothing to move. */
	minItems: number;
	/** What its tile plays. */
	sample: Stored;
}

const SCENE = 'letterplay/scroll-scene';
const IN_COLUMN = { align: 'full', layout: { type: 'constrained' } };

const WRAPPERS: Wrapper[] = [
	{
		id: 'marquee',
		label: __( 'Marquee', 'letterplay' ),
		keywords: _x(
			'ticker, logos, carousel, scrolling text, endless, loop',
			'search terms',
			'letterplay'
		),
		group: 'loops',
		name: MARQUEE,
		attributes: {},
		minItems: 1,
		sample: { effect: 'slide-left' },
	},
	{
		id: 'scene-pin',
		label: __( 'Pinned steps', 'letterplay' ),
		keywords: _x(
			'pin, sticky, scene, section, story',
			'search terms',
			'letterplay'
		),
		group: 'scroll',
		name: SCENE,
		attributes: { mode: 'pin', steps: true, ...IN_COLUMN },
		minItems: 2,
		sample: { effect: 'fade-up' },
	},
	{
		id: 'scene-horizontal',
		label: __( 'Sideways scroll', 'letterplay' ),
		keywords: _x(
			'horizontal, scene, section, panels, carousel',
			'search terms',
			'letterplay'
		),
		group: 'scroll',
		name: SCENE,
		attributes: { mode: 'horizontal', ...IN_COLUMN },
		minItems: 2,
		sample: { effect: 'slide-left' },
	},
	{
		id: 'scene-stack',
		label: __( 'Stacking cards', 'letterplay' ),
		keywords: _x(
			'stack, pile, sticky, scene, section',
			'search terms',
			'letterplay'
		),
		group: 'scroll',
		name: SCENE,
		attributes: { mode: 'stack', ...IN_COLUMN },
		minItems: 2,
		sample: { effect: 'slide-up' },
	},
];

export function wrapperEntries( { registry, targets }: Place ): Entry[] {
	const editor = registry.select( blockEditorStore );
	const clientIds = targets.map( ( { clientId } ) => clientId );
	const blocks = editor
		.getBlocksByClientId( clientIds )
		.filter( ( block ) => !! block );
	const parent = editor.getBlockRootClientId( clientIds[ 0 ] ) ?? undefined;
	const mayWrapIn = ( name: string ) =>
		editor.canInsertBlockType( name, parent ) &&
		clientIds.every( ( id ) => editor.canRemoveBlock( id ) ) &&
		! editor.getBlockParentsByBlockName( clientIds[ 0 ], name ).length &&
		blocks.every( ( block ) => block.name !== name );

	return WRAPPERS.flatMap(
		( { name, attributes, minItems, sample, ...entry } ) => {
			const [ first ] = blocks;
			const items = itemsOf( blocks, name );
			if ( items.length < minItems || ! mayWrapIn( name ) ) {
				return [];
			}
			const apply = () =>
				registry
					.dispatch( blockEditorStore )
					.replaceBlocks(
						clientIds,
						createBlock(
							name,
							{ align: first.attributes.align, ...attributes },
							items.map( standalone )
						)
					);
			const { id, label } = entry;
			return {
				...entry,
				look: () => ( { id, label, sample, tracks: () => [], apply } ),
			};
		}
	);
}

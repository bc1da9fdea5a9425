import { useState } from '@wordpress/element';
import { editLayer, type Patch } from '../layers/edit';
import { withShelved } from '../layers/shelf';
import { MAX_LAYERS, viewOf, type LayerView } from '../layers/view';
import type { AnimatedBlock } from '../page/use-animated-block';
import type { Stored } from '../stored/record';

/** A block's list of layers, with the one that the controls are showing. */
export interface Layers {
	block: AnimatedBlock;
	index: number;
	/** Absent while the block has no animation. */
	current?: LayerView;
	canAdd: boolean;
	select: ( index: number ) => void;
	edit: ( patch: Patch ) => void;
	move: ( from: number, to: number ) => void;
	remove: ( index: number ) => void;
}

export function useLayers( block: AnimatedBlock ): Layers {
	const { animations, setAnimations } = block;
	const [ picked, select ] = useState( 0 );
	const index = Math.max( 0, Math.min( picked, animations.length - 1 ) );
	const stored: Stored | undefined = animations[ index ];
	function edit( patch: Patch ) {
		const next = withShelved(
			stored ?? {},
			editLayer( stored ?? {}, patch )
		);
		if ( JSON.stringify( next ) !== JSON.stringify( stored ) ) {
			setAnimations( animations.toSpliced( index, 1, next ) );
		}
	}
	return {
		block,
		index,
		current: stored && viewOf( stored ),
		canAdd: animations.length < MAX_LAYERS,
		select,
		edit,
		move( from, to ) {
			setAnimations(
				animations
					.toSpliced( from, 1 )
					.toSpliced( to, 0, animations[ from ] )
			);
			select( to );
		},
		remove( at ) {
			setAnimations( animations.toSpliced( at, 1 ) );
			select( at < index ? index - 1 : index );
		},
	};
}

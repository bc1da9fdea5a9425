import { useRef, useState } from '@wordpress/element';

import { appendLayer, editLayer, withFamily, type Patch } from '../layers/edit';
import { reshelve, type Shelved } from '../layers/shelf';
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
	/** Gives the current layer an effect of this family, making the layer if there is none. */
	choose: ( family: string ) => void;
	add: ( family: string ) => void;
	move: ( from: number, to: number ) => void;
	remove: ( index: number ) => void;
}

export function useLayers( block: AnimatedBlock ): Layers {
	const { animations, setAnimations } = block;
	const [ picked, select ] = useState( 0 );
	const index = Math.max( 0, Math.min( picked, animations.length - 1 ) );
	const stored: Stored | undefined = animations[ index ];
	const last = useRef< Shelved >( undefined );
	function replace( edited: Stored ) {
		// The shelf belongs to the layer as this last left it, and not after an undo or a paste.
		const shelf =
			last.current && last.current.layer === stored
				? last.current.shelf
				: {};
		const next = reshelve( { layer: stored ?? {}, shelf }, edited );
		if ( JSON.stringify( next.layer ) !== JSON.stringify( stored ) ) {
			last.current = next;
			setAnimations( animations.toSpliced( index, 1, next.layer ) );
		}
	}
	return {
		block,
		index,
		current: stored && viewOf( stored ),
		canAdd: animations.length < MAX_LAYERS,
		select,
		edit: ( patch ) => replace( editLayer( stored ?? {}, patch ) ),
		choose: ( family ) => replace( withFamily( stored ?? {}, family ) ),
		add( family ) {
			setAnimations(
				appendLayer( animations, withFamily( {}, family ) )
			);
			select( animations.length );
		},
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

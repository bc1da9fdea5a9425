import { useEffect, useRef, useState } from '@wordpress/element';
import { previewMorph } from '../../shared-core/src/runtime/morph/preview';
import { resolveMorph } from '../../shared-core/src/schema/resolve-morph';
import { createSignal } from '../signal';
import { isBlank, type MorphAttributes } from './attributes';
import { stageText } from './stage-text';

/** Asks every Letter Morph on the canvas to play a round, or to stop. */
export const allMorphs = createSignal( { shouldPlay: false } );

/** Plays the block in an element of its own, so that the text being edited is never touched. */
export function usePreview( attributes: MorphAttributes ) {
	const ref = useRef< HTMLElement >( null );
	const [ request, setRequest ] = useState< { from?: number } >();
	const { phrases, before, after } = attributes;
	const countFilled = ( end?: number ) =>
		phrases.slice( 0, end ).filter( ( phrase ) => ! isBlank( phrase ) )
			.length;

	const canPlay = countFilled() > 1;

	useEffect( () => setRequest( undefined ), [ phrases, before, after ] );

	useEffect(
		() =>
			allMorphs.subscribe( () =>
				setRequest(
					canPlay && allMorphs.get().shouldPlay ? {} : undefined
				)
			),
		[ canPlay ]
	);

	useEffect( () => {
		if ( request && ref.current ) {
			return previewMorph(
				ref.current,
				stageText( attributes, ref.current.ownerDocument ),
				resolveMorph( attributes.options ),
				request.from,
				() => setRequest( undefined )
			);
		}
	}, [ request, attributes ] );

	return {
		ref,
		isPlaying: !! request,
		canPlay,
		/** Plays the transition that leaves a phrase, or else a whole round. */
		play: ( phrase?: number ) =>
			setRequest( {
				from: phrase === undefined ? phrase : countFilled( phrase ),
			} ),
		stop: () => setRequest( undefined ),
	};
}

export type Preview = ReturnType< typeof usePreview >;

import { createElement, forwardRef, useRef, useState } from 'react';
import { morph, type Morph, type MorphOptions } from '../runtime/morph';
import { useBeforePaint, useLatest } from './hooks';
import { useAnimated, type AnimatedProps } from './use-animated';

export interface LetterMorphProps extends Omit< AnimatedProps, 'children' > {
	/** Text, never markup. A new list is morphed to. */
	phrases: string[];
	/** Fixed text, with any space that it needs. */
	before?: string;
	after?: string;
	/** The same as a block's. */
	options?: Omit< MorphOptions, 'phrases' | 'before' | 'after' >;
	/** Gets the player, whenever it is set up. */
	onMorph?: ( player: Morph ) => void;
}

/** Morphs from one phrase to the next. The server renders the first. */
export const LetterMorph = /* @__PURE__ */ forwardRef<
	HTMLElement,
	LetterMorphProps
>( function LetterMorphElement(
	{ phrases, before = '', after = '', options, onMorph, ...props },
	ref
) {
	const element = useAnimated( props, ref );
	const latest = useLatest( { phrases, options, onMorph } );
	const list = JSON.stringify( phrases );
	const playing = useRef< { player: Morph; list: string } | undefined >(
		undefined
	);
	// The player takes the element's content over, so React must never change it.
	const [ firstText ] = useState( before + ( phrases[ 0 ] ?? '' ) + after );

	useBeforePaint( () => {
		if ( ! element.ref.current ) {
			return;
		}
		const { current } = latest;
		const player = morph( element.ref.current, {
			...current.options,
			phrases: current.phrases,
			before,
			after,
		} );
		playing.current = { player, list: JSON.stringify( current.phrases ) };
		current.onMorph?.( player );
		return () => player.destroy();
	}, [ JSON.stringify( options ), before, after, props.as ] );

	useBeforePaint( () => {
		if ( playing.current && playing.current.list !== list ) {
			playing.current.list = list;
			playing.current.player.setText( latest.current.phrases );
		}
	}, [ list ] );

	return createElement( props.as ?? 'h2', element, firstText );
} );

import { createElement, forwardRef } from 'react';
import { splitsText } from '../schema/part-names';
import { splitText, type SplitOptions } from '../text/split-text';
import type { Unit } from '../text/types';
import type { Watcher } from '../timeline/roles/player';
import { useBeforePaint, useLatest } from './hooks';
import { useAnimated, type AnimatedProps } from './use-animated';

type Pieces = Record< Unit, HTMLElement[] >;

export interface SplitTextProps extends AnimatedProps {
	/** Options of `splitText`. The text then stays split, for Motion, GSAP or CSS, and `animations` are not played. */
	split?: SplitOptions;
	/** Gets the pieces each time the text is cut. */
	onSplit?: (
		pieces: Pieces
	) => ReturnType< Required< SplitOptions >[ 'onSplit' ] >;
}

/** Animates its text by characters, words, lines or sentences. */
export const SplitText = /* @__PURE__ */ forwardRef<
	HTMLElement,
	SplitTextProps
>( function SplitTextElement(
	{
		animations = [ { effect: 'rise', unit: 'words' } ],
		split,
		onSplit,
		...props
	},
	ref
) {
	const latest = useLatest( { split, onSplit } );
	const reportPieces: Watcher = ( player ) =>
		player.on( 'draw', ( { targets } ) => {
			if ( splitsText( player.layer ) ) {
				latest.current.onSplit?.( {
					chars: [],
					words: [],
					lines: [],
					sentences: [],
					[ player.layer.unit as Unit ]: targets,
				} );
			}
		} );
	const element = useAnimated(
		{ ...props, animations: split ? [] : animations },
		ref,
		reportPieces
	);

	useBeforePaint( () => {
		const options = latest.current.split;
		if ( options && element.ref.current ) {
			const result = splitText( element.ref.current, {
				...options,
				onSplit: ( pieces ) => latest.current.onSplit?.( pieces ),
			} );
			return () => result.revert();
		}
	}, [ JSON.stringify( split ), String( split?.delimiter ), props.as ] );

	return createElement( props.as ?? 'h2', element );
} );

import { createContext, useContext, useRef } from 'react';
import { allParts } from '../runtime/all-parts';
import type { Controls } from '../runtime/controls';
import { listOf, resolveCodeLayers } from '../runtime/library/code-layers';
import type { Animations } from '../runtime/library/options';
import { play } from '../runtime/library/play';
import { useBeforePaint, useLatest } from './hooks';

export interface StateProps {
	/** What plays for each name that `state` may take. */
	states?: Record< string, Animations >;
	/** The current name, for this component and those inside it that name none. */
	state?: string;
}

interface Entered {
	name: string;
	controls: Controls;
	/** Whether it ends in a pose, which is taken back on leaving. */
	keepsPose: boolean;
}

export const StateContext = /* @__PURE__ */ createContext< string | undefined >(
	undefined
);

function enter(
	element: HTMLElement,
	name: string,
	animation: Animations
): Entered {
	const layers = resolveCodeLayers( listOf( animation ) );
	return {
		name,
		controls: play( [ element ], layers, allParts, {
			isImmediate: ( { trigger } ) => trigger !== 'after',
		} ),
		keepsPose: layers.every(
			( { form, repeat } ) =>
				( form === 'state' || form === 'exit' ) && ! repeat
		),
	};
}

/** Plays the current state, and takes the last one back from wherever it is. The first pose is simply there. */
export function useStates(
	ref: { current: HTMLElement | null },
	{ states, state }: StateProps,
	tag: unknown
): void {
	const inherited = useContext( StateContext );
	const name = state ?? inherited;
	const latest = useLatest( states );
	const live = useRef( new Set< Entered >() ).current;
	const isFirst = useRef( true );

	useBeforePaint(
		() => () => {
			live.forEach( ( { controls } ) => controls.destroy() );
			live.clear();
			isFirst.current = true;
		},
		[ tag ]
	);

	useBeforePaint( () => {
		const animation =
			name === undefined ? undefined : latest.current?.[ name ];
		const wasFirst = isFirst.current;
		isFirst.current = false;
		if ( ! ref.current || name === undefined || ! animation ) {
			return;
		}
		// One that is still on its way back turns round.
		const returning = [ ...live ].find( ( other ) => other.name === name );
		returning?.controls.reverse();
		const entered = returning ?? enter( ref.current, name, animation );
		const { controls, keepsPose } = entered;
		live.add( entered );
		if ( wasFirst && keepsPose ) {
			controls.finish();
		}

		const remove = () => {
			live.delete( entered );
			controls.destroy();
		};
		return () => {
			if ( ! keepsPose || controls.time === 0 ) {
				return remove();
			}
			controls.reverse();
			controls.finished.then( () => controls.time === 0 && remove() );
		};
	}, [ name, tag ] );
}

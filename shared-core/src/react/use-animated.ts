import { usePresence } from 'motion/react';
import {
	createElement,
	useEffect,
	useImperativeHandle,
	useRef,
	useState,
	type ElementType,
	type ForwardedRef,
	type HTMLAttributes,
} from 'react';
import { allParts } from '../runtime/all-parts';
import { animate } from '../runtime/library/animate';
import type { Controls } from '../runtime/controls';
import { play } from '../runtime/library/play';
import { GATE } from '../runtime/hydrate/gate';
import { firstPaint, unseenSubjects } from '../runtime/hydrate/unseen';
import { resolveCodeLayers } from '../runtime/library/code-layers';
import type { CodeOptions } from '../runtime/library/options';
import { startsAtRest } from '../schema/triggers';
import type { Watcher } from '../timeline/roles/player';
import { useBeforePaint, useIsServerMarkup, useLatest } from './hooks';
import { StateContext, useStates, type StateProps } from './states';

export interface AnimatedProps
	extends HTMLAttributes< HTMLElement >, StateProps {
	/** The element to render. */
	as?: ElementType;
	/** The same list as a block's. */
	animations?: CodeOptions[];
	/** What plays when it is removed under Motion's `AnimatePresence`. */
	exit?: CodeOptions | CodeOptions[];
	/** Gets the controls of `animations`, whenever they are set up. */
	onControls?: ( controls: Controls ) => void;
	onViewportEnter?: ( entry: IntersectionObserverEntry ) => void;
	onViewportLeave?: ( entry: IntersectionObserverEntry ) => void;
}

/** A `root` cannot be written out. It and any functions are read when the rest changes. */
const withoutElements = ( key: string, value: unknown ) =>
	key === 'root' ? !! value : value;

const DEFAULT_EXIT: CodeOptions = { effect: 'fade-out', duration: 300 };

function useViewport(
	ref: { current: HTMLElement | null },
	props: AnimatedProps
): void {
	const latest = useLatest( props );
	const isWatched = !! ( props.onViewportEnter ?? props.onViewportLeave );
	useEffect( () => {
		if ( ! isWatched || ! ref.current ) {
			return;
		}
		let isInside = false;
		const observer = new IntersectionObserver( ( entries ) => {
			for ( const entry of entries ) {
				if ( isInside !== entry.isIntersecting ) {
					isInside = entry.isIntersecting;
					latest.current[
						isInside ? 'onViewportEnter' : 'onViewportLeave'
					]?.( entry );
				}
			}
		} );
		observer.observe( ref.current );
		return () => observer.disconnect();
	}, [ isWatched, props.as, latest, ref ] );
}

/** Plays a component's animations and its exit. Gives the props for its element. */
export function useAnimated(
	props: AnimatedProps,
	forwarded: ForwardedRef< HTMLElement >,
	watch?: Watcher
) {
	const {
		as,
		animations = [],
		exit,
		states,
		state,
		onControls,
		onViewportEnter,
		onViewportLeave,
		...dom
	} = props;
	const ref = useRef< HTMLElement >( null );
	const [ isPresent, safeToRemove ] = usePresence();
	const latest = useLatest( {
		animations,
		exit,
		onControls,
		safeToRemove,
		watch,
	} );
	// A list written in place is a new array at each render, and must not start again.
	const list = JSON.stringify( animations, withoutElements );
	const isServerMarkup = useIsServerMarkup();
	const [ serverList ] = useState( isServerMarkup && list );

	useImperativeHandle( forwarded, () => ref.current as HTMLElement );
	useViewport( ref, props );
	useStates( ref, { states, state }, as );
	useBeforePaint( () => {
		const element = ref.current;
		if ( ! element ) {
			return;
		}
		if ( ! isPresent ) {
			const leaving = animate(
				element,
				latest.current.exit ?? DEFAULT_EXIT
			);
			let isCancelled = false;
			leaving.finished.then(
				() => isCancelled || latest.current.safeToRemove?.()
			);
			return () => {
				isCancelled = true;
				leaving.destroy();
			};
		}
		const shownAt =
			( list === serverList && firstPaint() ) || performance.now();
		const controls = play(
			[ element ],
			resolveCodeLayers( latest.current.animations ),
			allParts,
			{
				unseen: ( player ) => unseenSubjects( player, shownAt ),
				watch: latest.current.watch,
			}
		);
		latest.current.onControls?.( controls );
		return controls.destroy;
	}, [ list, isPresent, as ] );

	const isGated =
		isServerMarkup &&
		resolveCodeLayers( animations ).some(
			( layer ) => layer.form === 'entrance' && ! startsAtRest( layer )
		);
	return {
		...dom,
		ref,
		...( state !== undefined && {
			children: createElement(
				StateContext.Provider,
				{ value: state },
				dom.children
			),
		} ),
		className: isGated
			? `${ dom.className ?? '' } ${ GATE }`.trim()
			: dom.className,
	};
}

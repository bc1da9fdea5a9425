import { usePresence } from 'motion/react';
import {
	useEffect,
	useImperativeHandle,
	useRef,
	useState,
	type ElementType,
	type ForwardedRef,
	type HTMLAttributes,
} from 'react';
import { effects } from '../effects/catalogue';
import { animate } from '../runtime/animate';
import type { Controls } from '../runtime/controls';
import { play } from '../runtime/play';
import { firstPaint, GATE, unseenSubjects } from '../runtime/hydrate/unseen';
import type { AnimationOptions } from '../schema/animation';
import { resolveLayers } from '../schema/resolve';
import { startsAtRest } from '../schema/triggers';
import type { Watcher } from '../timeline/roles/player';
import { useBeforePaint, useIsServerMarkup, useLatest } from './hooks';

export interface AnimatedProps extends HTMLAttributes< HTMLElement > {
	/** The element to render. */
	as?: ElementType;
	/** The same list as a block's. */
	animations?: AnimationOptions[];
	/** What plays when it is removed under Motion's `AnimatePresence`. */
	exit?: AnimationOptions | AnimationOptions[];
	/** Gets the controls of `animations`, whenever they are set up. */
	onControls?: ( controls: Controls ) => void;
	onViewportEnter?: ( entry: IntersectionObserverEntry ) => void;
	onViewportLeave?: ( entry: IntersectionObserverEntry ) => void;
}

const DEFAULT_EXIT: AnimationOptions = { effect: 'fade-out', duration: 300 };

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
		onControls,
		onViewportEnter,
		onViewportLeave,
		...dom
	} = props;
	const ref = useRef< HTMLElement >( null );
	const [ isPresent, safeToRemove ] = usePresence();
	const latest = useLatest( { exit, onControls, safeToRemove, watch } );
	// A list written in place is a new array at each render, and must not start again.
	const list = JSON.stringify( animations );
	const isServerMarkup = useIsServerMarkup();
	const [ serverList ] = useState( isServerMarkup && list );

	useImperativeHandle( forwarded, () => ref.current as HTMLElement );
	useViewport( ref, props );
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
			resolveLayers( JSON.parse( list ), effects ),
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
		resolveLayers( animations, effects ).some(
			( layer ) => layer.form === 'entrance' && ! startsAtRest( layer )
		);
	return {
		...dom,
		ref,
		className: isGated
			? `${ dom.className ?? '' } ${ GATE }`.trim()
			: dom.className,
	};
}

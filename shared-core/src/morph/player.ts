import { isPaused, onPauseChange } from '../environment/pause';
import { prefersReducedMotion } from '../environment/reduced-motion';
import { isOffOn } from '../environment/screen';
import { windowOf } from '../environment/window';
import { createButton } from './button';
import { roundOf } from './order';
import type { Settings } from './resolve';
import { scrollProgress } from './scroll-progress';
import { sentencesOf, show } from './sentences';
import { createTransitions } from './transitions';

export type MorphEvent =
	'ready' | 'before' | 'after' | 'change' | 'pause' | 'resume' | 'destroy';

export interface Player {
	play: () => void;
	/** A transition that is under way still lands. */
	pause: () => void;
	/** Each resolves when the letters have landed, or the morph is destroyed. */
	next: () => Promise< void >;
	prev: () => Promise< void >;
	goTo: ( index: number ) => Promise< void >;
	destroy: () => void;
	readonly current: number;
	readonly total: number;
	readonly playing: boolean;
}

const NEEDS_PAUSE = 5000;

/** Decides when a stage changes phrase. `replace` carries on with other sentences of the same stage. */
export function createPlayer(
	host: HTMLElement,
	stage: HTMLElement,
	settings: Settings
): [ player: Player, replace: ( next: HTMLElement[] ) => Promise< void > ] {
	const { trigger, hold, repeat, rounds, order } = settings;
	const view = windowOf( host );
	const { document } = view;
	const isAutomatic = trigger === 'view' || trigger === 'load';
	const listeners = new view.AbortController();
	const { signal } = listeners;

	let sentences = sentencesOf( stage );
	let round = roundOf( order, sentences.length );
	let place = 0;
	let roundsDone = 0;
	let from = 0;
	let current = 0;
	let playing = false;
	let asked: boolean | undefined;
	let seen = false;
	let timer = 0;
	let firstHold: number | undefined = hold + settings.delay;
	const startedAt = Date.now();
	let flight: Promise< void > | undefined;
	let resolveFlight: ( () => void ) | undefined;
	let button: ReturnType< typeof createButton > | undefined;

	const emit = ( name: MorphEvent ) =>
		host.dispatchEvent(
			new view.CustomEvent( `letterplay:morph-${ name }`, {
				bubbles: true,
				detail: { from, to: current },
			} )
		);
	const listen = (
		target: EventTarget,
		name: string,
		listener: ( event: Event ) => unknown
	) => target.addEventListener( name, listener, { signal, capture: true } );
	const isStill = () =>
		prefersReducedMotion( host ) || isPaused() || isOffOn( settings.offOn );

	const transitions = createTransitions(
		stage,
		sentences[ 0 ],
		settings,
		() => {
			flight = undefined;
			resolveFlight?.();
			schedule();
			emit( 'after' );
		}
	);

	function schedule() {
		view.clearTimeout( timer );
		if ( playing && seen && ! flight && ! document.hidden ) {
			const spent = trigger === 'load' ? Date.now() - startedAt : 0;
			timer = view.setTimeout(
				advance,
				firstHold === undefined ? hold : firstHold - spent
			);
		}
	}

	function setPlaying( wanted: boolean ) {
		wanted &&= sentences.length > 1 && ! signal.aborted;
		if ( isAutomatic ) {
			button?.set_( wanted ? 'pause' : 'play' );
		}
		if ( wanted !== playing ) {
			playing = wanted;
			schedule();
			emit( wanted ? 'resume' : 'pause' );
		}
	}

	/** A pause that was asked for outlasts any change of the site's or the system's setting. */
	const ask = ( wanted: boolean ) => setPlaying( ( asked = wanted ) );

	async function change(
		index: number,
		announce?: boolean,
		force?: boolean
	) {
		if (
			sentences[ index ] &&
			( force || index !== current ) &&
			! signal.aborted
		) {
			stage.setAttribute( 'aria-live', announce ? 'polite' : 'off' );
			from = current;
			current = index;
			firstHold = undefined;
			if ( round[ place ] !== index ) {
				place = round.indexOf( index );
			}
			flight ??= new Promise(
				( resolve ) => ( resolveFlight = resolve )
			);
			schedule();
			emit( 'before' );
			// A listener may have destroyed it, or sent it elsewhere.
			if ( current === index && ! signal.aborted ) {
				transitions.go_( sentences[ index ], isStill() );
				emit( 'change' );
			}
		}
		return flight;
	}

	function step( by: number, announce?: boolean ) {
		place = ( place + by + round.length ) % round.length;
		if ( ! place && by > 0 ) {
			round = roundOf( order, sentences.length );
		}
		return change( round[ place ], announce );
	}

	function advance() {
		firstHold = undefined;
		// A link must not vanish from under the pointer or the focus.
		if ( stage.querySelector( 'a:hover,:focus' ) ) {
			return schedule();
		}
		step( 1 );
		if (
			repeat === 'once'
				? place === sentences.length - 1
				: repeat === 'rounds' && ! place && ++roundsDone % rounds === 0
		) {
			ask( false );
		}
	}

	function followScroll() {
		const share = Math.min( 0.999, scrollProgress( stage ) );
		const way = round.length + +( order === 'alternate' );
		change( round[ Math.floor( share * way ) ] ?? 0 );
	}

	const sight = new view.IntersectionObserver( ( entries ) => {
		seen = entries[ entries.length - 1 ].isIntersecting;
		schedule();
		if ( seen && trigger === 'scroll' ) {
			followScroll();
		}
	} );
	const next = () => step( 1, true );

	/** Starts afresh: playing if it may, and with the button that it then needs. */
	function arm() {
		const steps =
			repeat === 'once' ? sentences.length - 1 : rounds * round.length;
		const wantsButton = isAutomatic
			? // Without it, a visitor who gets no autoplay would never see the other phrases.
				isStill() ||
				( settings.button &&
					( repeat === 'loop' ||
						steps * ( hold + settings.duration ) > NEEDS_PAUSE ) )
			: settings.button && trigger !== 'scroll';
		if ( wantsButton && sentences[ 1 ] && ! button ) {
			button = createButton( stage, settings.labels );
			button.set_( isAutomatic ? 'play' : 'next' );
			listen( button.element_, 'click', () =>
				isAutomatic ? ask( ! playing ) : next()
			);
		}
		setPlaying( ( asked ?? isAutomatic ) && ! isStill() );
	}

	stage.setAttribute( 'aria-live', isAutomatic ? 'off' : 'polite' );
	sight.observe( stage );
	listen( document, 'visibilitychange', schedule );
	listen( view.matchMedia( '(prefers-reduced-motion)' ), 'change', arm );
	if ( trigger === 'scroll' ) {
		listen( document, 'scroll', () => seen && followScroll() );
	} else if ( ! isAutomatic ) {
		listen(
			stage,
			trigger === 'click' ? trigger : 'pointerenter',
			( { target } ) =>
				trigger === 'click'
					? ( target as Element ).closest( 'a' ) || next()
					: target === stage && next()
		);
	}
	const stopFollowingPause = onPauseChange( arm );
	arm();
	queueMicrotask( () => signal.aborted || emit( 'ready' ) );

	const player: Player = {
		play: () => ask( true ),
		pause: () => ask( false ),
		next,
		prev: () => step( -1, true ),
		goTo: ( index ) => change( index, true ),
		destroy() {
			if ( ! signal.aborted ) {
				listeners.abort();
				playing = false;
				schedule();
				stopFollowingPause();
				sight.disconnect();
				transitions.clear_();
				button?.remove_();
				show( stage, sentences[ 0 ] );
				resolveFlight?.();
				emit( 'destroy' );
			}
		},
		get current() {
			return current;
		},
		get total() {
			return sentences.length;
		},
		get playing() {
			return playing;
		},
	};

	function replace( fresh: HTMLElement[] ) {
		sentences = fresh;
		round = roundOf( order, fresh.length );
		place = roundsDone = 0;
		arm();
		return change( 0, true, true );
	}

	return [ player, replace ];
}

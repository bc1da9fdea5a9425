import { isPaused, PAUSE_EVENT } from '../../environment/pause';
import { prefersReducedMotion } from '../../environment/reduced-motion';
import { windowOf } from '../../environment/window';
import { createButton, PAUSE_ICON, PLAY_ICON, type Button } from './button';
import { roundOf } from './order';
import type { Settings } from '../../schema/resolve-morph';
import { sentencesOf, show } from '../../renderers/morph/sentences';
import { addStepping } from './stepping';
import { createTransitions } from '../../renderers/morph/transitions';

export type MorphEvent =
	'ready' | 'before' | 'after' | 'change' | 'pause' | 'resume' | 'destroy';

const NEEDS_PAUSE = 5000;

/** Decides when a stage changes phrase. */
export function createPlayer(
	host: HTMLElement,
	stage: HTMLElement,
	settings: Settings
) {
	const { trigger, hold, repeat, rounds, order, labels } = settings;
	const view = windowOf( host );
	const { document } = view;
	const isAutomatic = /view|load/.test( trigger );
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
	let isFirstHold = true;
	const startedAt = Date.now();
	let flight: Promise< void > | undefined;
	let resolveFlight: ( () => void ) | undefined;
	let button: Button | undefined;

	const emit = ( name: MorphEvent ) =>
		host.dispatchEvent(
			new view.CustomEvent( `letterplay:morph-${ name }`, {
				bubbles: true,
				detail: { from, to: current },
			} )
		);
	const isStill = () =>
		prefersReducedMotion( host ) ||
		isPaused() ||
		view.innerWidth < settings.stillUnder;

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
				isFirstHold ? hold + settings.delay - spent : hold
			);
		}
	}

	function setPlaying( wanted: boolean ) {
		wanted &&= sentences.length > 1 && ! signal.aborted;
		button?.set(
			wanted ? labels.pause : labels.play,
			wanted ? PAUSE_ICON : PLAY_ICON
		);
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
			isFirstHold = false;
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
				transitions.go( sentences[ index ], isStill() );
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
		isFirstHold = false;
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

	const sight = new view.IntersectionObserver( ( entries ) => {
		seen = entries.at( -1 )!.isIntersecting;
		schedule();
	} );

	/** Plays if it may, with a Pause button if it needs one. */
	function arm() {
		const steps =
			repeat === 'once' ? sentences.length - 1 : rounds * round.length;
		const isLong =
			repeat === 'loop' ||
			steps * ( hold + settings.duration ) > NEEDS_PAUSE;
		// A visitor who gets no autoplay needs it to see the other phrases.
		const wantsButton = isStill() || ( settings.button && isLong );
		if ( isAutomatic && wantsButton && sentences[ 1 ] && ! button ) {
			button = createButton( stage );
			button.element.onclick = () => ask( ! playing );
		}
		setPlaying( ( asked ?? isAutomatic ) && ! isStill() );
	}

	// The changes that follow say whether they are to be announced.
	stage.setAttribute( 'aria-live', 'polite' );
	sight.observe( stage );
	document.addEventListener( 'visibilitychange', schedule, listeners );
	view.matchMedia( '(prefers-reduced-motion)' ).addEventListener(
		'change',
		arm,
		listeners
	);
	document.addEventListener( PAUSE_EVENT, arm, listeners );
	arm();
	queueMicrotask( () => signal.aborted || emit( 'ready' ) );

	const player = {
		ask,
		step,
		change,
		/** Aborts when it is destroyed. */
		signal,
		read: () => ( {
			current,
			playing,
			round,
		} ),
		/** Carries on with other sentences of the same stage. Only the library asks that. */
		replace( fresh: HTMLElement[] ) {
			if ( typeof LETTERPLAY_FRONT === 'undefined' ) {
				sentences = fresh;
				round = roundOf( order, fresh.length );
				place = roundsDone = 0;
				arm();
				return change( 0, true, true );
			}
		},
		destroy() {
			if ( ! signal.aborted ) {
				listeners.abort();
				playing = false;
				schedule();

				sight.disconnect();
				transitions.clear();
				button?.remove();
				stage.removeAttribute( 'aria-live' );
				show( stage, sentences[ 0 ] );
				resolveFlight?.();
				emit( 'destroy' );
			}
		},
	};
	addStepping( stage, player, settings );
	return player;
}

export type Player = ReturnType< typeof createPlayer >;

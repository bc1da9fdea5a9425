import { mayMove, watchStillness } from '../../environment/stillness';
import { windowOf } from '../../environment/window';
import { sentencesOf, show } from '../../renderers/morph/sentences';
import { Transitions } from '../../renderers/morph/transitions';
import type { Settings } from '../../schema/resolve-morph';
import { traitsOf } from '../../schema/triggers';
import type { Parts, PartSource } from '../parts';
import { Autoplay } from './autoplay';
import {
	createButton,
	NEXT_ICON,
	PAUSE_ICON,
	PLAY_ICON,
	type Button,
} from './button';
import { drivenMorph } from './driven';
import { cutterOf, driverNameOf } from './parts';
import { Playlist } from './playlist';

export type MorphEvent =
	'ready' | 'before' | 'after' | 'change' | 'pause' | 'resume' | 'destroy';

/** What moves for longer than this many milliseconds needs a way to stop it (WCAG 2.2.2). */
const NEEDS_PAUSE = 5000;

/** Decides when a stage changes phrase. */
export class MorphPlayer {
	current = 0;
	isPlaying = false;

	private from = 0;
	private sentences: HTMLElement[];
	private playlist: Playlist;
	private transitions: Transitions;
	private autoplay: Autoplay;
	private lifetime = new AbortController();
	private isAutomatic: boolean;
	private hasArrived = false;
	/** A pause that was asked for outlasts any change of the site's or the system's setting. */
	private asked?: boolean;
	private flight?: Promise< void >;
	private resolveFlight?: () => void;
	private button?: Button;

	constructor(
		private host: HTMLElement,
		private stage: HTMLElement,
		private settings: Settings,
		source: PartSource
	) {
		const { signal } = this.lifetime;
		const parts = source.parts as Parts;
		this.isAutomatic = traitsOf( settings.trigger ).plays === 'by-itself';
		this.sentences = sentencesOf( stage );
		this.playlist = new Playlist( this.sentences.length, settings );
		this.transitions = new Transitions(
			stage,
			this.sentences[ 0 ],
			settings,
			cutterOf( source ),
			() => this.land()
		);
		this.autoplay = new Autoplay(
			stage,
			settings,
			() =>
				this.isPlaying &&
				! this.flight &&
				( this.hasArrived || !! this.asked ),
			() => this.advance(),
			signal
		);
		// Fetched now if it is needed, so that the first transition has it.
		parts.split.fetchTypographyFor( this.sentences[ 0 ], {}, source );

		// The changes that follow say whether they are to be announced.
		stage.setAttribute( 'aria-live', 'polite' );
		watchStillness( host, () => this.playIfAllowed(), signal );
		this.playIfAllowed();
		this.offerNextButton();
		const driven = drivenMorph( host, stage, settings.trigger, {
			begin: () => {
				this.hasArrived = true;
				this.autoplay.schedule();
			},
			next: () => this.step( 1, true ),
			showAt: ( share ) => this.goTo( this.playlist.at( share ), false ),
		} );
		parts[ driverNameOf( settings ) ]( driven, signal );
		queueMicrotask( () => signal.aborted || this.emit( 'ready' ) );
	}

	ask( shouldPlay: boolean ): void {
		this.asked = shouldPlay;
		this.setPlaying( shouldPlay );
	}

	step( by: number, isAnnounced: boolean ): Promise< void > {
		return this.goTo( this.playlist.step( by ), isAnnounced );
	}

	/** Resolves when the letters have landed. */
	async goTo( index: number, isAnnounced: boolean ): Promise< void > {
		if ( this.sentences[ index ] && index !== this.current ) {
			this.change( index, isAnnounced );
		}
		return this.flight;
	}

	/** Carries on with other sentences of the same stage. */
	async replace( sentences: HTMLElement[] ): Promise< void > {
		this.sentences = sentences;
		this.playlist = new Playlist( sentences.length, this.settings );
		this.playIfAllowed();
		this.change( 0, true );
		return this.flight;
	}

	destroy(): void {
		if ( this.isDestroyed ) {
			return;
		}
		this.lifetime.abort();
		this.isPlaying = false;
		this.transitions.clear();
		this.button?.remove();
		this.stage.removeAttribute( 'aria-live' );
		show( this.stage, this.sentences[ 0 ] );
		this.resolveFlight?.();
		this.emit( 'destroy' );
	}

	private get isDestroyed(): boolean {
		return this.lifetime.signal.aborted;
	}

	private isStill(): boolean {
		return (
			! mayMove( this.host ) ||
			windowOf( this.host ).innerWidth < this.settings.stillUnder
		);
	}

	private emit( name: MorphEvent ): void {
		this.host.dispatchEvent(
			new CustomEvent( `letterplay:morph-${ name }`, {
				bubbles: true,
				detail: { from: this.from, to: this.current },
			} )
		);
	}

	private change( index: number, isAnnounced: boolean ): void {
		if ( this.isDestroyed ) {
			return;
		}
		this.stage.setAttribute( 'aria-live', isAnnounced ? 'polite' : 'off' );
		this.from = this.current;
		this.current = index;
		this.playlist.jumpTo( index );
		this.flight ??= new Promise(
			( resolve ) => ( this.resolveFlight = resolve )
		);
		this.autoplay.endFirstHold();
		this.autoplay.schedule();
		this.emit( 'before' );
		// A listener may have destroyed it, or sent it elsewhere.
		if ( this.current === index && ! this.isDestroyed ) {
			this.transitions.go( this.sentences[ index ], this.isStill() );
			this.emit( 'change' );
		}
	}

	private land(): void {
		this.flight = undefined;
		this.resolveFlight?.();
		this.autoplay.schedule();
		this.emit( 'after' );
	}

	private advance(): void {
		// A link must not vanish from under the pointer or the focus.
		if ( this.stage.querySelector( 'a:hover,:focus' ) ) {
			return this.autoplay.schedule();
		}
		this.step( 1, false );
		if ( this.playlist.countStep() ) {
			this.ask( false );
		}
	}

	private setPlaying( shouldPlay: boolean ): void {
		const { labels } = this.settings;
		const isPlaying =
			shouldPlay && this.playlist.total > 1 && ! this.isDestroyed;
		if ( this.isAutomatic ) {
			this.button?.set(
				isPlaying ? labels.pause : labels.play,
				isPlaying ? PAUSE_ICON : PLAY_ICON
			);
		}
		if ( isPlaying !== this.isPlaying ) {
			this.isPlaying = isPlaying;
			this.autoplay.schedule();
			this.emit( isPlaying ? 'resume' : 'pause' );
		}
	}

	/** With a Pause button, if it needs one. */
	private playIfAllowed(): void {
		const { hold, duration, button } = this.settings;
		const isStill = this.isStill();
		const isLong =
			this.playlist.changes * ( hold + duration ) > NEEDS_PAUSE;
		// A visitor who gets no autoplay needs it to see the other phrases.
		const wantsButton = isStill || ( button && isLong );
		if (
			this.isAutomatic &&
			wantsButton &&
			this.playlist.total > 1 &&
			! this.button
		) {
			this.button = createButton( this.stage );
			this.button.element.onclick = () => this.ask( ! this.isPlaying );
		}
		this.setPlaying( ( this.asked ?? this.isAutomatic ) && ! isStill );
	}

	private offerNextButton(): void {
		const { trigger, button, labels } = this.settings;
		if ( button && ( trigger === 'hover' || trigger === 'click' ) ) {
			this.button = createButton( this.stage );
			this.button.set( labels.next, NEXT_ICON );
			// A click reaches the click driver by itself.
			if ( trigger === 'hover' ) {
				this.button.element.onclick = () => this.step( 1, true );
			}
		}
	}
}

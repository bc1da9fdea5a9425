import { mayMove, watchStillness } from '../../environment/stillness';
import { windowOf } from '../../environment/window';
import type { Phrase } from '../../renderers/morph/phrases';
import { Transitions } from '../../renderers/morph/transitions';
import type { Settings } from '../../schema/resolve-morph';
import { fetchTypographyFor } from '../../targets/text-cutting';
import type { Parts, PartSource } from '../parts';
import { Autoplay } from './autoplay';
import { buttonKindOf, isAutomatic } from './button-kind';
import { Company } from './company';
import { drivenMorph } from './driven';
import { holdOf, mustWait } from './holds';
import { driverNameOf, toolsOf } from './parts';
import { Playlist } from './playlist';

export type MorphEvent =
	'ready' | 'before' | 'after' | 'change' | 'pause' | 'resume' | 'destroy';

/** Decides when a stage changes phrase. */
export class MorphPlayer {
	current = 0;
	isPlaying = false;
	readonly isAutomatic: boolean;
	/** Resolves when the transition that is under way has landed. */
	flight?: Promise< void >;

	private host: HTMLElement;
	private stage: HTMLElement;
	private from = 0;
	private company: Company;
	private playlist: Playlist;
	private transitions: Transitions;
	private autoplay: Autoplay;
	private lifetime = new AbortController();
	private hasArrived = false;
	/** A pause that was asked for outlasts any change of the site's or the system's setting. */
	private asked?: boolean;
	private resolveFlight?: () => void;

	constructor(
		private phrases: Phrase[],
		readonly settings: Settings,
		source: PartSource,
		{ shieldsText = false } = {}
	) {
		const { signal } = this.lifetime;
		const parts = source.parts as Parts;
		const [ first ] = phrases;
		this.stage = first.sentence.parentElement as HTMLElement;
		this.host = this.stage.parentElement as HTMLElement;
		this.isAutomatic = isAutomatic( settings );
		this.company = Company.join( this.stage, this );
		this.playlist = new Playlist( phrases.length, settings );
		this.transitions = new Transitions(
			first,
			settings,
			{ ...toolsOf( settings, source ), shieldsText },
			() => this.land()
		);
		this.autoplay = new Autoplay(
			this.stage,
			settings,
			{
				isResting: () => this.isResting(),
				hold: () => holdOf( this.phrases[ this.current ], settings ),
				onDue: () => this.advance(),
			},
			signal
		);
		// Fetched now if it is needed, so that the first transition has it.
		fetchTypographyFor( first.sentence, {}, source );

		watchStillness( this.host, () => this.playIfAllowed(), signal );
		this.playIfAllowed();
		const driven = drivenMorph( this.host, this.stage, settings.trigger, {
			begin: () => {
				this.hasArrived = true;
				this.autoplay.schedule();
			},
			next: () => this.step( 1, true ),
			showAt: ( share ) => this.goTo( this.playlist.at( share ), false ),
		} );
		parts[ driverNameOf( settings ) ]( driven, signal );
		queueMicrotask( () => {
			if ( ! this.isDestroyed ) {
				this.emit( 'ready' );
			}
		} );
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
		while ( this.company.flightAheadOf( this ) ) {
			await this.company.flightAheadOf( this );
		}
		if ( this.phrases[ index ] && index !== this.current ) {
			this.change( index, isAnnounced );
		}
		return this.flight;
	}

	/** Carries on with other phrases of the same stage. */
	async replace( phrases: Phrase[] ): Promise< void > {
		this.phrases = phrases;
		this.playlist = new Playlist( phrases.length, this.settings );
		this.change( 0, true );
		this.playIfAllowed();
		return this.flight;
	}

	destroy(): void {
		if ( this.isDestroyed ) {
			return;
		}
		this.lifetime.abort();
		this.isPlaying = false;
		this.transitions.clear();
		this.company.leave( this );
		this.phrases[ 0 ].show();
		this.resolveFlight?.();
		this.emit( 'destroy' );
	}

	private get isDestroyed(): boolean {
		return this.lifetime.signal.aborted;
	}

	private isResting(): boolean {
		const hasBegun = this.hasArrived || this.asked === true;
		return this.isPlaying && hasBegun && ! this.flight;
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
			const phrase = this.phrases[ index ];
			const isStill = this.isStill();
			this.transitions.go( phrase, isStill );
			this.company.moveButtons(
				phrase.sentence,
				isStill ? 0 : this.transitions.length
			);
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
		if ( mustWait( this.host, this.stage ) ) {
			this.autoplay.schedule();
			return;
		}
		this.step( 1, false );
		if ( this.playlist.countStep() ) {
			this.ask( false );
		}
	}

	private setPlaying( shouldPlay: boolean ): void {
		const wasPlaying = this.isPlaying;
		this.isPlaying =
			shouldPlay && this.phrases.length > 1 && ! this.isDestroyed;
		this.company.showWhetherPlaying();
		if ( this.isPlaying !== wasPlaying ) {
			this.autoplay.schedule();
			this.emit( this.isPlaying ? 'resume' : 'pause' );
		}
	}

	/** With a button, if it needs one. */
	private playIfAllowed(): void {
		const { phrases, settings, current } = this;
		const isStill = this.isStill();
		const kind = buttonKindOf( settings, phrases.length, isStill );
		if ( kind ) {
			this.company.offerButton(
				kind,
				phrases[ current ].sentence,
				settings
			);
		}
		this.setPlaying( ( this.asked ?? this.isAutomatic ) && ! isStill );
	}
}

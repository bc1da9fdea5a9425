import { partNamesOf } from '../schema/part-names';
import type { Layer } from '../schema/resolve';
import { startsAtRest, traitsOf, type Traits } from '../schema/triggers';
import { Emitter } from '../timeline/emitter';
import type { Scrub } from '../timeline/roles/driver';
import type {
	Player,
	PlayerEvents,
	Run,
	RunOptions,
} from '../timeline/roles/player';
import { Timeline } from '../timeline/timeline';
import { conceal, unconceal } from './conceal';
import type { Context } from './context';
import { render, type Pipeline } from './render';

/** One layer on one element: which of its subjects wait, which play, and how each ends. */
export class LayerPlayer extends Emitter< PlayerEvents > implements Player {
	readonly host: HTMLElement;
	readonly traits: Traits;
	readonly peers: Set< Player >;
	readonly pending = new Set< HTMLElement >();
	readonly timeline = new Timeline( () => this.draw() );
	subjects: HTMLElement[];
	lastScrub?: Scrub;

	private lifetime = new AbortController();
	readonly signal = this.lifetime.signal;

	constructor(
		hosts: HTMLElement[],
		readonly layer: Layer,
		readonly pipeline: Pipeline,
		readonly siblings: LayerPlayer[],
		readonly context: Context
	) {
		super();
		this.host = hosts[ 0 ];
		this.traits = traitsOf( layer.trigger );
		this.subjects = pipeline.targets.subjectsOf( hosts, layer );
		this.peers = context.peers.add( this );
	}

	get runs(): Run[] {
		return [ ...this.timeline.children.keys() ] as Run[];
	}

	runOf( subject: HTMLElement ): Run | undefined {
		return this.runs.find( ( run ) => run.subjects.includes( subject ) );
	}

	isDisplaced( subject: HTMLElement ): boolean {
		return !! this.runOf( subject );
	}

	isStill(): boolean {
		return this.context.isStill( this );
	}

	/** Makes these subjects wait, and connects the driver. */
	arm( subjects = this.subjects ): void {
		this.wait( subjects );
		this.emit( 'arm' );
		this.context.parts[ partNamesOf( this.layer ).driver ]?.(
			this,
			this.signal
		);
	}

	wait( subjects: HTMLElement[] ): void {
		if ( startsAtRest( this.layer ) || this.isStill() ) {
			return;
		}
		for ( const subject of subjects ) {
			this.pending.add( subject );
			if ( this.layer.form === 'entrance' ) {
				conceal( subject );
			}
		}
	}

	watchPending( onPending: ( subjects: HTMLElement[] ) => void ): void {
		onPending( [ ...this.pending ] );
		const onChange = ( subjects: HTMLElement[] ) => {
			const added = subjects.filter(
				( subject ) => ! this.subjects.includes( subject )
			);
			this.stopWaiting(
				this.subjects.filter( ( subject ) => ! subject.isConnected )
			);
			this.subjects = subjects;
			if ( added.length > 0 ) {
				this.wait( added );
				onPending( added );
			}
		};
		this.pipeline.targets.watch?.(
			this.subjects,
			this.layer,
			onChange,
			this.signal
		);
	}

	arrive( subjects: HTMLElement[] ): void {
		this.emit( 'due', subjects );
		const due = subjects.filter( ( subject ) =>
			this.pending.has( subject )
		);
		if ( due.length > 0 ) {
			this.start( due );
		}
	}

	hold( subject: HTMLElement, isHeld: boolean ): void {
		this.context.parts.steering?.hold( this, subject, isHeld );
	}

	toggle(): void {
		this.context.parts.steering?.toggle( this );
	}

	scrub( position: Scrub ): void {
		this.lastScrub = position;
		this.context.parts.steering?.scrub( this, position );
		this.emit( 'scrub' );
	}

	async start( subjects = this.subjects ): Promise< void > {
		const { prepare } = this.pipeline.targets;
		const isWaiting = () => this.pending.has( subjects[ 0 ] );
		try {
			// What answers the visitor is not pending, and does not wait for fonts.
			if ( prepare && isWaiting() ) {
				await prepare( this );
				if ( ! isWaiting() ) {
					return;
				}
			}
			if ( this.isStill() ) {
				return this.settle();
			}
			this.draw( subjects );
			this.announce( 'start' );
		} catch ( error ) {
			this.settle();
			reportError( error );
		}
	}

	draw(
		subjects = this.subjects,
		{ renderer, onFinish }: RunOptions = {}
	): Run {
		const pipeline = {
			...this.pipeline,
			render: renderer ?? this.pipeline.render,
		};
		const timeline = new Timeline( () => {
			// Before anything is written, since it reads the page's size.
			const unclip = this.context.parts.clip?.( this.host, this.layer );
			run.onErase( () => unclip?.() );
			this.stopWaiting( subjects );
			Object.assign( run, render( this, subjects, pipeline, run ) );
			this.emit( 'draw', run );
		} );
		const run = Object.assign( timeline, {
			subjects,
			targets: subjects,
			waits: [],
		} );
		run.on( 'clear', () => this.timeline.remove( run ) );
		run.on( 'finish', () => {
			if ( onFinish ) {
				onFinish( run );
			} else {
				this.end( run );
			}
			this.emit( 'finish', run );
		} );
		this.timeline.children.set( run, {} );
		run.draw();
		return run;
	}

	settle( some?: HTMLElement[] ): void {
		const playing = this.runs.map( ( run ) => run.subjects );
		const waiting = this.stopWaiting( some ?? [ ...this.pending ] );
		this.timeline.clear();
		if ( playing.length > 0 || waiting.length > 0 ) {
			this.announce( 'end' );
		}
		this.emit( 'settle', { playing, waiting, isForGood: ! some } );
	}

	skip(): void {
		this.stopWaiting( [ ...this.pending ] );
		this.emit( 'skip' );
	}

	announce( type: 'start' | 'round' | 'end', detail?: object ): void {
		this.emit( type );
		this.host.dispatchEvent(
			new CustomEvent( `letterplay:${ type }`, {
				bubbles: true,
				detail: {
					effect: this.layer.effect,
					layer: this.siblings.indexOf( this ),
					...detail,
				},
			} )
		);
	}

	destroy(): void {
		this.peers.delete( this );
		this.stopWaiting( [ ...this.pending ] );
		this.timeline.clear();
		this.lifetime.abort();
	}

	/** Gives those of the subjects that were waiting. */
	private stopWaiting( subjects: HTMLElement[] ): HTMLElement[] {
		const waiting = subjects.filter( ( subject ) =>
			this.pending.delete( subject )
		);
		if ( this.layer.form === 'entrance' ) {
			waiting.forEach( unconceal );
		}
		return waiting;
	}

	/** A run that has come to the page's own look is taken away. */
	private end( run: Run ): void {
		const { form } = this.layer;
		const isAtRest =
			run.rate < 0 ? form !== 'entrance' : form === 'entrance';
		if ( isAtRest || form === 'loop' || ! isFinite( run.duration ) ) {
			run.clear();
		}
		this.announce( 'end' );
	}
}

import type { Player, Run } from '../../timeline/roles/player';
import { Dragged } from './dragged';

/** What can be dragged in one subject: itself, or the pieces of its text, which are drawn only while one is out of place. */
export class Draggables {
	/** Whether a pointer has hold of one. */
	isHeld = false;
	private holder?: Run;
	private dragged = new Map< HTMLElement, Dragged >();

	constructor(
		private player: Player,
		readonly subject: HTMLElement,
		/** What the visitor takes hold of: the subject, or a block inside it. */
		readonly handle: HTMLElement
	) {}

	elements(): HTMLElement[] {
		const { targets } = ( this.holder ??= this.draw() );
		// A picture goes with its frame.
		return this.player.layer.unit === 'media' ? [ this.subject ] : targets;
	}

	grab( element: HTMLElement ): Dragged {
		const { subject, player } = this;
		const parent = element === subject ? subject.parentElement : subject;
		const dragged =
			this.dragged.get( element ) ??
			new Dragged( element, parent, player.layer );
		this.dragged.set( element, dragged );
		return dragged.grab();
	}

	letGo( dragged: Dragged, goesHome: boolean, isThrown: boolean ): void {
		dragged.letGo(
			{ goesHome, isThrown, isStill: this.player.isStill() },
			() => {
				this.player.announce( 'end', { ...dragged.detail, velocity } );
				this.clearIfAtRest();
			}
		);
		// By the time that it ends it has none, so it reports the one that it was thrown with.
		const { velocity } = dragged.detail;
	}

	/** Tells the page that the visitor has moved one. */
	announceMove( dragged: Dragged ): void {
		const { host, layer, siblings } = this.player;
		const detail = {
			effect: layer.effect,
			layer: siblings.indexOf( this.player ),
			...dragged.detail,
		};
		host.dispatchEvent(
			new CustomEvent( 'letterplay:drag', { bubbles: true, detail } )
		);
	}

	sendAllHome(): void {
		this.dragged.forEach( ( dragged ) =>
			this.letGo( dragged.grab(), true, true )
		);
	}

	clearIfAtRest(): void {
		if (
			! this.isHeld &&
			[ ...this.dragged.values() ].every( ( { isAtRest } ) => isAtRest )
		) {
			this.clear();
		}
	}

	clear(): void {
		this.holder?.clear();
	}

	/** The pointer does the moving, so the run has no keyframes and no ending. It only keeps the targets. */
	private draw(): Run {
		return this.player.draw( [ this.subject ], {
			renderer: ( { onClear } ) =>
				onClear( () => {
					this.dragged.forEach( ( dragged ) => dragged.remove() );
					this.dragged.clear();
					this.holder = undefined;
				} ),
			onFinish: () => undefined,
		} );
	}
}

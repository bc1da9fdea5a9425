import { listen, onAbort } from '../../environment/listen';
import { watchSight } from '../../environment/sight';
import { windowOf } from '../../environment/window';
import type { Settings } from '../../schema/resolve-morph';

/** What is asked of the player. */
interface Timed {
	isResting: () => boolean;
	/** How many milliseconds the phrase on show rests. */
	hold: () => number;
	onDue: () => void;
}

/** Times the holds. It keeps one timer while the morph rests on show, and none otherwise. */
export class Autoplay {
	private isSeen = false;
	private isFirstHold = true;
	private timer = 0;
	private createdAt = Date.now();

	constructor(
		private stage: HTMLElement,
		private settings: Settings,
		private player: Timed,
		signal: AbortSignal
	) {
		const onSight = ( _: Element, isSeen: boolean ) => {
			this.isSeen = isSeen;
			this.schedule();
		};
		watchSight( stage, '0px', onSight, signal )( stage );
		listen(
			stage.ownerDocument,
			'visibilitychange',
			() => this.schedule(),
			signal
		);
		onAbort( signal, () => windowOf( stage ).clearTimeout( this.timer ) );
	}

	endFirstHold(): void {
		this.isFirstHold = false;
	}

	/** Starts the hold afresh, or drops it. */
	schedule(): void {
		const view = windowOf( this.stage );
		view.clearTimeout( this.timer );
		if (
			this.player.isResting() &&
			this.isSeen &&
			! view.document.hidden
		) {
			this.timer = view.setTimeout( () => {
				this.endFirstHold();
				this.player.onDue();
			}, this.holdLength() );
		}
	}

	private holdLength(): number {
		const { delay, trigger } = this.settings;
		const hold = this.player.hold();
		// On load, the first hold runs from the start, seen or not.
		const spent = trigger === 'load' ? Date.now() - this.createdAt : 0;
		return this.isFirstHold ? hold + delay - spent : hold;
	}
}

import { listen, onAbort } from '../../environment/listen';
import { watchSight } from '../../environment/sight';
import { windowOf } from '../../environment/window';
import type { Settings } from '../../schema/resolve-morph';

/** Times the holds. It keeps one timer while the morph rests on show, and none otherwise. */
export class Autoplay {
	private isSeen = false;
	private isFirstHold = true;
	private timer = 0;
	private createdAt = Date.now();

	constructor(
		private stage: HTMLElement,
		private settings: Settings,
		private isResting: () => boolean,
		private onDue: () => void,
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
		if ( this.isResting() && this.isSeen && ! view.document.hidden ) {
			this.timer = view.setTimeout( () => {
				this.endFirstHold();
				this.onDue();
			}, this.holdLength() );
		}
	}

	private holdLength(): number {
		const { hold, delay, trigger } = this.settings;
		// On load, the first hold runs from the start, seen or not.
		const spent = trigger === 'load' ? Date.now() - this.createdAt : 0;
		return this.isFirstHold ? hold + delay - spent : hold;
	}
}

import type { Trigger } from '../../schema/triggers';
import { controlAround } from './buttons';
import type { Driven, TriggerOptions } from '../../timeline/roles/driver';

interface Actions {
	/** Lets it play by itself. */
	begin: () => void;
	next: () => void;
	/** Shows the phrase at a share of the way through the list. */
	showAt: ( share: number ) => void;
}

/** Scrolling runs through the phrases while the morph is well inside the screen. */
const OPTIONS: Omit< TriggerOptions, 'trigger' > = {
	form: 'loop',
	amount: 0,
	scrollSource: 'element',
	scrollAxis: 'y',
	scrollStart: 0,
	crossing: [
		{ element: 0, screen: 85 },
		{ element: 50, screen: 10 },
	],
};

/** A morph as the drivers see it. What would move a layer's time changes its phrase. */
export const drivenMorph = (
	host: HTMLElement,
	stage: HTMLElement,
	trigger: Trigger,
	{ begin, next, showAt }: Actions
): Driven => ( {
	host,
	layer: { ...OPTIONS, trigger },
	// A button is hovered and focused as a whole.
	subjects: [ controlAround( stage ) === host ? host : stage ],
	pending: new Set(),
	watchPending: ( onPending ) => onPending( [ stage ] ),
	isDisplaced: () => false,

	arrive: begin,
	// A link in the phrase is there to be used, and must not go as it is reached.
	hold( _, isHeld ) {
		if ( isHeld && ! stage.querySelector( ':focus-visible' ) ) {
			next();
		}
	},
	toggle() {
		if ( ! stage.querySelector( 'a:hover,a:focus' ) ) {
			next();
		}
	},
	scrub: ( { progress } ) => showAt( progress ),
} );

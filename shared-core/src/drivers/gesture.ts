import { listen } from '../environment/listen';
import { windowOf } from '../environment/window';
import type { Driven } from '../timeline/roles/driver';
import { findCard } from './card';
import { isActivationKey, makeFocusable } from './focusable';
import { watchHover } from './watch-hover';

/** Notes that the pointer or the keyboard has begun or ended the gesture. */
type Report = ( cause: 'pointer' | 'key', isOn: boolean ) => void;

function watchPress(
	subject: HTMLElement,
	report: Report,
	signal: AbortSignal
): void {
	const isOwnTabStop = makeFocusable( subject, signal );
	const onDown = ( { button }: PointerEvent ) => {
		if ( button === 0 ) {
			report( 'pointer', true );
		}
	};
	const onKey = ( event: KeyboardEvent ) => {
		if ( isActivationKey( event ) ) {
			// Space would scroll the page.
			if ( isOwnTabStop ) {
				event.preventDefault();
			}
			report( 'key', event.type === 'keydown' );
		}
	};
	listen( subject, 'pointerdown', onDown, signal );
	listen(
		windowOf( subject ),
		[ 'pointerup', 'pointercancel', 'blur' ],
		() => report( 'pointer', false ),
		signal
	);
	listen( subject, [ 'keydown', 'keyup' ], onKey, signal );
}

function connect(
	driven: Driven,
	watched: HTMLElement,
	subjects: HTMLElement[],
	signal: AbortSignal
): void {
	// It is held while either the pointer or the keyboard holds it.
	const causes = new Set< string >();
	const report: Report = ( cause, isOn ) => {
		const wasHeld = causes.size > 0;
		if ( isOn ) {
			causes.add( cause );
		} else {
			causes.delete( cause );
		}
		const isHeld = causes.size > 0;
		if ( isHeld !== wasHeld ) {
			subjects.forEach( ( subject ) => driven.hold( subject, isHeld ) );
		}
	};
	const onFocusOut = ( { relatedTarget }: FocusEvent ) => {
		if ( ! watched.contains( relatedTarget as Node ) ) {
			report( 'key', false );
		}
	};
	listen( watched, 'focusout', onFocusOut, signal );

	const { trigger } = driven.layer;
	if ( trigger === 'press' ) {
		watchPress( watched, report, signal );
	} else if ( trigger === 'focus' ) {
		makeFocusable( watched, signal );
		listen( watched, 'focusin', () => report( 'key', true ), signal );
	} else {
		// A click leaves focus behind, which is no reason to go on looking hovered.
		const onFocusIn = ( { target }: FocusEvent ) =>
			report( 'key', ( target as Element ).matches( ':focus-visible' ) );
		listen( watched, 'focusin', onFocusIn, signal );
		watchHover(
			watched,
			() => subjects.some( ( subject ) => driven.isDisplaced( subject ) ),
			( isOver ) => report( 'pointer', isOver ),
			signal
		);
	}
}

/**
 * The `hover`, `press` and `focus` triggers. With a `source`, the gesture on that
 * card plays every subject. Otherwise each child of a container answers by itself.
 */
export default function gesture( driven: Driven, signal: AbortSignal ): void {
	const { host, layer, subjects } = driven;
	const card = layer.source && findCard( host, layer.source );
	if ( card ) {
		connect( driven, card, subjects, signal );
	} else {
		subjects.forEach( ( subject ) =>
			connect( driven, subject, [ subject ], signal )
		);
	}
}

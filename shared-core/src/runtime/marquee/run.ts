import { watchSight } from '../../environment/sight';
import type { MarqueeSettings } from '../../schema/marquee';
import { watchAttention } from './attention';
import { axisOf } from './axis';
import { Band } from './band';
import { forwardClicks } from './copies';
import { frame } from './frame';
import { watchPace } from './pace';
import { keepWhole } from './upkeep';

/** A lazy picture beyond the band's end would be fetched only as it slid into view. */
function loadPictures( element: Element ): void {
	element
		.querySelectorAll( 'img[loading=lazy]' )
		.forEach( ( picture ) => picture.setAttribute( 'loading', 'eager' ) );
}

/** Runs an element as a band until the signal fires. Gives the function that pauses it, where it can be scrolled by hand. */
export function runBand(
	element: HTMLElement,
	settings: MarqueeSettings,
	signal: AbortSignal
): ( isPaused: boolean ) => void {
	const band = new Band( element, settings, axisOf( element, settings ) );
	const setFrame = frame( element, settings, signal );
	const state = { pace: 1, isNear: true, isHeld: false, isPaused: false };

	const reframe = () =>
		setFrame( { isFaded: ! state.isHeld, isScrollable: state.isPaused } );

	function update( change: Partial< typeof state > ) {
		const { pace, isNear, isHeld, isPaused } = Object.assign(
			state,
			change
		);
		band.setRate( isNear && ! isHeld && ! isPaused ? pace : 0 );
	}

	function onSight( _: Element, isNear: boolean ) {
		if ( isNear ) {
			loadPictures( element );
		}
		update( { isNear } );
	}

	function onAttention( isHeld: boolean ) {
		update( { isHeld } );
		reframe();
	}

	keepWhole( element, band, reframe, signal );
	forwardClicks( element, signal );
	watchSight( element, '200px', onSight, signal )( element );
	watchPace( element, settings, ( pace ) => update( { pace } ), signal );
	watchAttention( element, band, onAttention, signal );

	return ( isPaused ) => {
		update( { isPaused } );
		reframe();
	};
}

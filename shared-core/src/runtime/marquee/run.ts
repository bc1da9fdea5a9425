import { loadPictures } from '../../environment/load-pictures';
import { watchSight } from '../../environment/sight';
import type { MarqueeSettings } from '../../schema/marquee';
import type { PartName, PartSource } from '../parts';
import { axisOf } from './axis';
import { Band } from './band';
import { whenPaced, whenSought } from './cues';
import { frame } from './frame';
import { keepWhole } from './upkeep';

/** Runs an element as a band until the signal fires. Gives the function that pauses it, where it can be scrolled by hand. */
export function runBand(
	element: HTMLElement,
	settings: MarqueeSettings,
	{ parts, load }: PartSource,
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

	async function fetchPart< Name extends PartName >( name: Name ) {
		await load( name );
		return signal.aborted ? undefined : parts[ name ];
	}

	keepWhole( element, band, reframe, signal );
	watchSight( element, '200px', onSight, signal )( element );
	whenPaced( element, settings, signal ).then( async ( pointer ) => {
		const watchPace = await fetchPart( 'marquee-pace' );
		watchPace?.(
			element,
			settings,
			pointer,
			( pace ) => update( { pace } ),
			signal
		);
	} );
	const sought = parts[ 'marquee-attention' ]
		? Promise.resolve()
		: whenSought( element, signal );
	sought.then( async () => {
		const watchAttention = await fetchPart( 'marquee-attention' );
		watchAttention?.( element, band, onAttention, signal );
	} );

	return ( isPaused ) => {
		update( { isPaused } );
		reframe();
	};
}

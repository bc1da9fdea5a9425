import { useRef, useState } from '@wordpress/element';
import { isRTL } from '@wordpress/i18n';
import type { KeyboardEvent, PointerEvent } from 'react';
import { onArrowKeys } from '../controls/handle';
import {
	moveGrip,
	placeOf,
	reachOf,
	snap,
	type Grip,
	type Stretch,
} from './stretch';
import type { Axis, Bar } from './types';

/** Pixels within which a grip jumps to the edge of another bar. */
const PULL = 4;

/** Pixels that a press may wander and still be a click. */
const SLOP = 2;

const JUMPS: Partial< Record< string, number > > = {
	Home: -Infinity,
	End: Infinity,
};

/** Makes sliders of a bar's grips. A drag is shown as it goes and stored when it ends, so it is one step of undo. */
export function useGrips( bar: Bar, axis: Axis, edges: number[] ) {
	const [ draft, setDraft ] = useState< Stretch >();
	const pressedAt = useRef( 0 );
	const shown = draft ?? bar;
	const forwards = isRTL() ? -1 : 1;
	const room = {
		earliest: bar.earliest ?? 0,
		latest: axis.length,
		shortest: bar.shortest ?? axis.step,
	};

	function store( stretch?: Stretch ) {
		if (
			stretch &&
			( stretch.start !== bar.start || stretch.end !== bar.end )
		) {
			bar.onChange( stretch );
		}
	}

	function drag( event: PointerEvent< HTMLElement >, grip: Grip ) {
		const lane = event.currentTarget.parentElement;
		const pixels = forwards * ( event.clientX - pressedAt.current );
		if (
			lane &&
			event.currentTarget.hasPointerCapture( event.pointerId ) &&
			( draft || Math.abs( pixels ) > SLOP )
		) {
			const perPixel = axis.length / lane.clientWidth;
			const to = placeOf( bar, grip ) + pixels * perPixel;
			const snapped = snap( to, axis.step, edges, PULL * perPixel );
			setDraft( moveGrip( bar, grip, snapped, room ) );
		}
	}

	function press( event: KeyboardEvent, grip: Grip ) {
		const moveBy = ( distance: number ) =>
			store(
				moveGrip( bar, grip, placeOf( bar, grip ) + distance, room )
			);
		const jump = JUMPS[ event.key ];
		if ( jump ) {
			event.preventDefault();
			moveBy( jump );
		}
		onArrowKeys( ( x, y ) => moveBy( ( forwards * x + y ) * axis.step ) )(
			event
		);
	}

	function propsOf( grip: Grip ) {
		const [ min, max ] = reachOf( shown, grip, room );
		return {
			role: 'slider',
			tabIndex: 0,
			'aria-valuemin': min,
			'aria-valuemax': max,
			'aria-valuenow': placeOf( shown, grip ),
			'aria-valuetext': axis.format( placeOf( shown, grip ) ),
			onPointerDown( event: PointerEvent< HTMLElement > ) {
				pressedAt.current = event.clientX;
				event.currentTarget.setPointerCapture( event.pointerId );
			},
			onPointerMove: ( event: PointerEvent< HTMLElement > ) =>
				drag( event, grip ),
			onPointerUp: () => store( draft ),
			onLostPointerCapture: () => setDraft( undefined ),
			onKeyDown: ( event: KeyboardEvent ) => press( event, grip ),
		};
	}

	return { shown, propsOf };
}

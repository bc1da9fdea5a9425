import { makeFocusable } from './focusable';
import { listen } from '../runtime/listen';
import { pin } from '../environment/pin';
import type { Feature, Player, Run, Stop } from '../runtime/types';
import { isOffOn } from '../environment/screen';
import { windowOf } from '../environment/window';
import { eachFrame, follow, type Follower } from './follow';
import { dragSpans, restrain, type Span } from './drag-bounds';

/** Pixels that a press may wander and still be a click. */
const SLOP = 4;
const KEY_STEP = 24;
/** Seconds of its speed that a thrown thing travels on. */
const GLIDE = 0.25;
const ARROWS: Record< string, number[] | undefined > = {
	ArrowLeft: [ -1, 0 ],
	ArrowRight: [ 1, 0 ],
	ArrowUp: [ 0, -1 ],
	ArrowDown: [ 0, 1 ],
};

/** Something that has been dragged. `axes` are across and down. */
interface Held {
	axes: Follower[];
	spans: Span[];
	draw: () => void;
	stopGliding?: Stop;
}

function connect( player: Player, subject: HTMLElement ): void {
	const { layer, context } = player;
	const view = windowOf( subject );
	const held = new Map< HTMLElement, Held >();
	let run: Run | undefined;
	let onMove: ( ( event: PointerEvent ) => void ) | undefined;
	let onRelease: ( ( event: PointerEvent ) => void ) | undefined;
	let wasDragged = false;

	const pieces = () => {
		if ( ! run || ! player.runs.has( run ) ) {
			run =
				[ ...player.runs ].find(
					( { subjects } ) => subjects[ 0 ] === subject
				) ?? player.build( [ subject ] );
			run.onClear( () => {
				held.forEach( ( thing ) => thing.stopGliding?.() );
				held.clear();
			} );
		}
		return run.targets;
	};
	const grab = ( target: HTMLElement ): Held => {
		let thing = held.get( target );
		if ( ! thing ) {
			const axes = [ 0, 0 ].map( ( value ) => ( {
				value,
				velocity: 0,
			} ) );
			const animation = pin( target, {} );
			run?.onClear( () => animation.cancel() );
			const draw = () => {
				// Its own property, so that it adds to every transform and follows the pointer exactly.
				const frame = {
					translate: axes
						.map( ( { value } ) => value + 'px' )
						.join( ' ' ),
					composite: 'add',
				} as const;
				( animation.effect as KeyframeEffect ).setKeyframes( [
					frame,
					frame,
				] );
			};
			held.set( target, ( thing = { axes, spans: [], draw } ) );
		}
		thing.stopGliding?.();
		const { x, y, width, height } = target.getBoundingClientRect();
		const { clientWidth, clientHeight } =
			subject.ownerDocument.documentElement;
		const parent = target === subject ? subject.parentElement : subject;
		thing.spans = dragSpans(
			new DOMRect(
				x - thing.axes[ 0 ].value,
				y - thing.axes[ 1 ].value,
				width,
				height
			),
			layer.dragBounds === 'parent' && parent
				? parent.getBoundingClientRect()
				: new DOMRect( 0, 0, clientWidth, clientHeight ),
			layer
		);
		return thing;
	};
	const clearIfAtRest = () => {
		if (
			! onRelease &&
			[ ...held.values() ].every( ( { axes } ) =>
				axes.every( ( { value } ) => ! value )
			)
		) {
			run?.clear();
		}
	};
	const letGo = ( thing: Held, goHome: boolean ) => {
		const isStill = context.isStill( player );
		const goals = thing.axes.map( ( axis, index ) => {
			axis.velocity *= +layer.dragMomentum;
			return goHome
				? 0
				: restrain(
						axis.value + axis.velocity * GLIDE * +! isStill,
						thing.spans[ index ]
					);
		} );
		thing.stopGliding = eachFrame( view, ( seconds ) => {
			const isMoving = thing.axes
				.map( ( axis, index ) =>
					follow(
						isStill
							? Object.assign( axis, {
									value: goals[ index ],
									velocity: 0,
								} )
							: axis,
						goals[ index ],
						seconds,
						goHome ? 14 : 9,
						goHome ? 0.6 : 1
					)
				)
				.includes( true );
			thing.draw();
			if ( ! isMoving ) {
				player.emit( 'end' );
				clearIfAtRest();
			}
			return isMoving;
		} );
	};

	listen( player, subject, 'pointerdown', ( down: PointerEvent ) => {
		if (
			down.button ||
			onRelease ||
			( down.target as Element ).matches( 'input,textarea,select' )
		) {
			return;
		}
		const target = pieces().findLast( ( piece ) => {
			const { left, top, right, bottom } = piece.getBoundingClientRect();
			return (
				piece === subject ||
				( down.x >= left &&
					down.x <= right &&
					down.y >= top &&
					down.y <= bottom )
			);
		} );
		if ( ! target ) {
			return clearIfAtRest();
		}
		const thing = grab( target );
		const from = thing.axes.map( ( { value } ) => value );
		let movedAt = down.timeStamp;
		wasDragged = false;
		onMove = ( { x, y, timeStamp, pointerId } ) => {
			const moves = [ x - down.x, y - down.y ];
			if (
				pointerId !== down.pointerId ||
				! ( wasDragged || Math.hypot( ...moves ) > SLOP )
			) {
				return;
			}
			if ( ! wasDragged ) {
				wasDragged = true;
				player.emit( 'start' );
			}
			thing.axes.forEach( ( axis, index ) => {
				const isLocked = layer.dragAxis === 'yx'[ index ];
				const value = restrain(
					from[ index ] + moves[ index ],
					thing.spans[ index ],
					isLocked ? 0 : layer.dragElastic
				);
				axis.velocity =
					( axis.velocity +
						( 1000 * ( value - axis.value ) ) /
							Math.max( 8, timeStamp - movedAt ) ) /
					2;
				axis.value = value;
			} );
			movedAt = timeStamp;
			thing.draw();
		};
		onRelease = ( { timeStamp } ) => {
			onMove = onRelease = undefined;
			// A hand that stopped before it let go throws nothing.
			if ( timeStamp - movedAt > 100 ) {
				thing.axes.forEach( ( axis ) => ( axis.velocity = 0 ) );
			}
			letGo( thing, layer.dragSnapBack );
		};
	} );
	listen( player, view, 'pointermove', ( event: PointerEvent ) =>
		onMove?.( event )
	);
	listen( player, view, 'pointerup pointercancel', ( event: PointerEvent ) =>
		onRelease?.( event )
	);
	// Neither the browser's own drag, nor a link followed on letting go.
	listen( player, subject, 'dragstart click', ( event: MouseEvent ) => {
		if ( event.type === 'dragstart' || ( wasDragged && event.detail ) ) {
			event.preventDefault();
		}
	} );

	makeFocusable( player, subject );
	listen( player, subject, 'keydown', ( event: KeyboardEvent ) => {
		const arrow = ARROWS[ event.key ];
		if ( event.key === 'Escape' ) {
			held.forEach( ( _, target ) => letGo( grab( target ), true ) );
		} else if (
			arrow &&
			! ( event.target as Element ).matches( 'input,textarea,select' )
		) {
			event.preventDefault();
			for ( const thing of pieces().map( grab ) ) {
				thing.axes.forEach(
					( axis, index ) =>
						( axis.value = restrain(
							axis.value + arrow[ index ] * KEY_STEP,
							thing.spans[ index ]
						) )
				);
				thing.draw();
			}
		}
	} );
	listen(
		player,
		subject,
		'focusout',
		() =>
			layer.dragSnapBack &&
			! onRelease &&
			held.forEach( ( _, target ) => letGo( grab( target ), true ) )
	);

	// A narrower window could leave it out of reach. On a phone, scrolling changes the height.
	let width = view.innerWidth;
	listen( player, view, 'resize', () => {
		if ( width !== view.innerWidth ) {
			width = view.innerWidth;
			run?.clear();
		}
	} );

	const look = pin( subject, {
		cursor: 'grab',
		userSelect: 'none',
		webkitUserSelect: 'none',
		touchAction: { x: 'pan-y', y: 'pan-x', both: 'none' }[ layer.dragAxis ],
	} );
	player.stops.push( () => look.cancel() );
}

/** The `drag` trigger. The pointer does the moving, so the effect is not played. */
export const drag: Feature = ( player ) => {
	player.wait = () => {};
	player.arm = () => {
		// A sideways step has the page clipped while something is out of place.
		Object.assign( player.layer, {
			form: 'state',
			keyframes: [ { x: 0 } ],
		} );
		player.paint = player.end = () => {};
		if ( ! isOffOn( player.layer.offOn ) ) {
			player.subjects.forEach( ( subject ) =>
				connect( player, subject )
			);
		}
	};
};

// The cases whose behaviour is on record, and the code that plays one in a page.
const UNITS = [ undefined, 'children', 'chars', 'words', 'lines' ];
const EFFECTS = [ 'fade-up', 'rise', 'fade-out', 'pulse', 'lift', 'scatter' ];
const TRIGGERS = [
	'view',
	'load',
	'scroll',
	'hover',
	'press',
	'focus',
	'click',
	'after',
];

/** Each is one choice that an author makes, with the options that belong to it. */
const CHOICES = [
	{ repeat: 2 },
	{ repeat: 1, alternate: true, repeatDelay: 4000 },
	{ repeat: 1, cycle: 90000 },
	{ delay: 5000 },
	{ stagger: 3000, staggerFrom: 'center' },
	{ staggerTotal: 9000, staggerFrom: 'random', seed: 7 },
	{ stagger: 3000, staggerWithin: 'lines' },
	{ delays: [ 0, 6000 ] },
	{ effects: [ 'fade-left', 'zoom' ] },
	{ limit: 2 },
	{ mask: true },
	{ intensity: 2, angle: 30 },
	{ distance: 120, origin: 'top left' },
	{ easing: 'spring', bounce: 0.5 },
	{ replay: 'always', leave: 'reverse' },
	{ replay: 'always', leave: 'exit' },
];

/** Layers that are put under the one being tried. They play at once, since two triggers in one frame have no set order. */
const OTHER_LAYERS = [
	[],
	[ { effect: 'fade-right' } ],
	[ { effect: 'zoom', unit: 'words' } ],
];

const DURATION = 30000;

/** Every pair of choices, each with a unit, an effect, a trigger and layers drawn by a seeded generator. */
function optionPairs() {
	let state = 20261221;
	const pick = ( list ) => {
		state = ( state * 48271 ) % 2147483647;
		return list[ state % list.length ];
	};
	return CHOICES.flatMap( ( first, index ) =>
		CHOICES.slice( index + 1 ).map( ( second ) =>
			[
				...pick( OTHER_LAYERS ),
				{
					effect: pick( EFFECTS ),
					unit: pick( UNITS ),
					trigger: pick( TRIGGERS ),
					...first,
					...second,
				},
			].map( ( layer ) => ( { duration: DURATION, ...layer } ) )
		)
	);
}

const PAGE = `<div style="height:300px"></div><div id="a" style="width:300px"><p style="margin:0">Way 12</p><p style="margin:0">out west</p></div><div style="height:2000px"></div>`;

/** Runs in the page. */
function addRecorder() {
	const host = window.$( 'a' );
	const within = ( root ) =>
		[ ...root.querySelectorAll( '*' ) ].flatMap( ( element ) => [
			element,
			...( element.shadowRoot ? within( element.shadowRoot ) : [] ),
		] );
	const animations = () =>
		[ host, ...within( host ) ].flatMap( ( element ) =>
			element.getAnimations()
		);

	/** Opacity, the transform's six numbers, and the sums of the blurs, the clip and the colour. */
	function poseOf( element ) {
		const { transform, filter, clipPath, color } =
			getComputedStyle( element );
		const { a, b, c, d, e, f } = new DOMMatrix( transform );
		const sum = ( text ) =>
			( text.match( /-?[\d.]+(e-?\d+)?/g ) ?? [] ).reduce(
				( total, number ) => total + Number( number ),
				0
			);
		return [
			window.look( element ).opacity,
			...[ a, b, c, d, e, f ],
			sum( filter.replace( /opacity\(.*?\)/g, '' ) ),
			sum( clipPath ),
			sum( color ) / 100,
		];
	}

	/** The poses of the block, its children and its pieces, weighted so that their order counts. */
	function pose() {
		const parts = within( host ).filter(
			( element ) => element.localName === 'p' || element.piece
		);
		return [ host, ...parts ]
			.map( poseOf )
			.reduce(
				( mean, numbers, index ) =>
					mean.map(
						( total, at ) => total + numbers[ at ] / ( index + 1 )
					),
				Array( 10 ).fill( 0 )
			)
			.map( ( number ) => Math.round( number * 100 ) / 100 + 0 );
	}

	window.recordEffect = ( effect ) => {
		const controls = window.Letterplay.animate( host, {
			effect,
			trigger: 'load',
			duration: 1000,
			repeat: 0,
		} );
		controls.pause();
		const poses = [ 0.15, 0.4, 0.8 ].map( ( share ) => {
			controls.seek( share * 1000 );
			return pose();
		} );
		const { duration } = controls;
		controls.destroy();
		return { duration, poses };
	};

	const fire = ( type ) => () =>
		host.dispatchEvent( new PointerEvent( type, { bubbles: true } ) );
	const gestures = {
		hover: fire( 'pointerenter' ),
		press: fire( 'pointerdown' ),
		focus: fire( 'focusin' ),
		click: fire( 'click' ),
	};
	const timed = () =>
		animations().filter(
			( { timeline, playState } ) =>
				timeline === document.timeline && playState === 'running'
		);
	const settle = async () => {
		// Observers answer after a frame, and split text then takes a task of its own.
		for ( let round = 0; round < 4; round++ ) {
			await window.frames_( 1 );
			await new Promise( ( resolve ) => setTimeout( resolve ) );
		}
	};

	window.recordLayers = async ( layers ) => {
		window.log.length = 0;
		const controls = window.Letterplay.animate( host, layers );
		await settle();
		gestures[ layers.at( -1 ).trigger ]?.();
		const isChained = layers[ 1 ]?.trigger === 'after';
		const playing = timed();
		const poses = [ 4000, 14000, 41000 ].map( ( time ) => {
			if ( isChained ) {
				controls.seek( time );
			} else {
				playing.forEach(
					( animation ) => ( animation.currentTime = time )
				);
			}
			return pose();
		} );
		playing
			.filter( ( { effect } ) =>
				isFinite( effect.getComputedTiming().endTime )
			)
			.forEach( ( animation ) => animation.finish() );
		await settle();
		const events = window.log.filter( ( line ) => line !== 'round a' );
		controls.destroy();
		return { events: events.join(), poses, left: animations().length };
	};
}

module.exports = { PAGE, addRecorder, optionPairs };

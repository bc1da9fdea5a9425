const { comment, paragraph } = require( '../field-reports/support' );

const marquee = ( id, options, ...inner ) =>
	comment(
		'letterplay/marquee',
		{ options },
		`<div id="${ id }" class="wp-block-letterplay-marquee is-layout-flex">${ inner.join( '' ) }</div>`
	);

/** Paragraphs that are links, each to an anchor of its own name. */
const links = ( ...names ) =>
	names
		.map( ( name ) => paragraph( `<a href="#to-${ name }">${ name }</a>` ) )
		.join( '' );

const MANY = Array.from( { length: 30 }, ( _, index ) => `Item-${ index }` );

/** Runs in the page, and leaves there what the tests measure bands with. */
function instruments() {
	const band = ( id ) =>
		document.querySelector( `#${ id } .letterplay-marquee__window` );
	const moves = ( id ) =>
		[ ...band( id ).children ]
			.flatMap( ( track ) => track.getAnimations() )
			.filter( ( { effect } ) => effect.getTiming().duration > 0 );
	const box = ( element ) => element.getBoundingClientRect();

	async function until( isDone ) {
		for ( let count = 0; count < 300 && ! isDone(); count++ ) {
			await new Promise( requestAnimationFrame );
		}
		return !! isDone();
	}

	/** Its speed as a multiple of the usual one. */
	const rate = ( id ) =>
		moves( id )[ 0 ]?.playState === 'running'
			? moves( id )[ 0 ].playbackRate
			: 0;

	const advance = ( id, time ) =>
		moves( id ).forEach( ( move ) => ( move.currentTime += time ) );

	/** Puts it this many milliseconds past the start of a round. */
	const seek = ( id, time ) =>
		moves( id ).forEach( ( move ) => {
			move.currentTime = move.effect.getTiming().duration + time;
		} );

	/** Where the items in view start and end, from the window's start. */
	function spans( id ) {
		const [ from, to ] = band( id ).matches( '.is-upright' )
			? [ 'top', 'bottom' ]
			: [ 'left', 'right' ];
		const view = box( band( id ) );
		const size = view[ to ] - view[ from ];
		const seen = [ ...band( id ).querySelectorAll( 'p,img,li' ) ]
			.map( box )
			.map( ( at ) => [
				at[ from ] - view[ from ],
				at[ to ] - view[ from ],
			] )
			.filter( ( [ start, end ] ) => end > 2 && start < size - 2 )
			.sort( ( a, b ) => a[ 0 ] - b[ 0 ] );
		return { seen, size };
	}

	/** Whether no hole is wider than the gap at any time, and nothing jumps as a round ends. */
	function isSeamless( id, gap ) {
		const { duration } = moves( id )[ 0 ].effect.getTiming();
		const at = ( time ) => {
			seek( id, time );
			return spans( id );
		};
		const isFull = ( { seen, size } ) =>
			seen[ 0 ][ 0 ] < gap + 3 &&
			size - seen.at( -1 )[ 1 ] < gap + 3 &&
			seen
				.slice( 1 )
				.every(
					( [ start ], index ) =>
						Math.abs( start - seen[ index ][ 1 ] - gap ) < 0.5
				);
		const [ before, after ] = [ at( -1 ), at( 1 ) ].map( ( { seen } ) =>
			seen.flat()
		);
		return (
			[ 0.01, 0.3, 0.6, 0.99 ].every( ( share ) =>
				isFull( at( share * duration ) )
			) &&
			before.length === after.length &&
			before.every(
				( edge, index ) => Math.abs( edge - after[ index ] ) < 0.6
			)
		);
	}

	/** Pixels to the right and down in a second. */
	function velocity( id ) {
		seek( id, 10 );
		const from = box( band( id ).firstElementChild );
		advance( id, 500 );
		const to = box( band( id ).firstElementChild );
		return [ to.x - from.x, to.y - from.y ].map(
			( pixels ) => Math.round( 2 * pixels ) || 0
		);
	}

	function isInSight( element ) {
		const view = box( element.closest( '.letterplay-marquee__window' ) );
		const { left, right, top, bottom } = box( element );
		return (
			left > view.left - 1 &&
			right < view.right + 1 &&
			top > view.top - 1 &&
			bottom < view.bottom + 1
		);
	}

	window.$ = {
		band,
		moves,
		until,
		rate,
		seek,
		isSeamless,
		velocity,
		isInSight,
	};
}

module.exports = { marquee, links, MANY, instruments };

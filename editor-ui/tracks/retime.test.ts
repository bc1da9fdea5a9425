import { playableLayers } from '../layers/view';
import { retime } from './retime';

const leader = { cue: 0, start: 100, end: 1000 };
const span = { cue: 1000, start: 1000, end: 1600, leader };
const layerOf = ( options ) =>
	playableLayers( [ { trigger: 'after', duration: 600, ...options } ] )[ 0 ];

it.each( [
	[ 700, 1300, { trigger: 'with', delay: 700 } ],
	[ 1200, 1800, { trigger: 'after', delay: 200 } ],
	[ 1000, 2000, { duration: 1000 } ],
	[ 1100, 1600, { trigger: 'after', delay: 100, duration: 500 } ],
] )( 'stores a follower from %d to %d', ( start, end, patch ) => {
	expect( retime( layerOf(), span, { start, end } ) ).toEqual( patch );
} );

it( 'shares a change of length among the rounds, and leaves a leader its trigger', () => {
	expect(
		retime(
			layerOf( { trigger: 'view', duration: 300, repeat: 1 } ),
			{ cue: 0, start: 0, end: 600 },
			{ start: 50, end: 1050 }
		)
	).toEqual( { delay: 50, duration: 500 } );
} );

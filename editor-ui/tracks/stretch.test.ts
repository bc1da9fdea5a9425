import { moveGrip, snap } from './stretch';

const room = { earliest: 10, latest: 100, shortest: 5 };

it.each( [
	[ 'start', 30, { start: 30, end: 60 } ],
	[ 'start', 0, { start: 10, end: 60 } ],
	[ 'start', 90, { start: 55, end: 60 } ],
	[ 'end', 0, { start: 20, end: 25 } ],
	[ 'end', 500, { start: 20, end: 100 } ],
	[ 'whole', 90, { start: 60, end: 100 } ],
	[ 'whole', -Infinity, { start: 10, end: 50 } ],
] )( 'keeps a bar in its room when %s goes to %d', ( grip, to, expected ) => {
	expect( moveGrip( { start: 20, end: 60 }, grip, to, room ) ).toEqual(
		expected
	);
} );

it( 'snaps to a near edge before a step', () => {
	expect( snap( 34, 10, [ 36 ], 2 ) ).toBe( 36 );
	expect( snap( 33, 10, [ 36 ], 2 ) ).toBe( 30 );
} );

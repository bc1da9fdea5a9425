import { pairLetters } from './pair';

const letters = ( word: string ) => [ ...word ].map( ( text ) => ( { text } ) );

it.each( [
	[ 'TIDE', 'tide', [ 0, 1, 2, 3 ] ],
	[ 'tide', 'thetide', [ 3, 4, 5, 6 ] ],
	[ 'thetide', 'tide', [ -1, -1, -1, 0, 1, 2, 3 ] ],
	[ 'eerie', 'tree', [ 2, 3, 1, -1, -1 ] ],
] )( 'pairs %s with %s', ( from, to, pairs ) => {
	expect( pairLetters( letters( from ), letters( to ) ) ).toEqual( pairs );
} );

import { staggerOrder } from './stagger-order';

describe( 'staggerOrder', () => {
	it.each( [
		[ {}, [ 0, 1, 2, 3, 4 ] ],
		[ { staggerFrom: 'last' }, [ 4, 3, 2, 1, 0 ] ],
		[ { staggerFrom: 'center' }, [ 1, 0, 0, 1 ] ],
		[ { staggerFrom: 'edges' }, [ 0, 1, 2, 1, 0 ] ],
		[ { staggerFrom: 'edges' }, [ 0, 1, 1, 0 ] ],
		[ { staggerFrom: 'index', staggerIndex: 1 }, [ 1, 0, 1, 2 ] ],
		[ { staggerFrom: 'index', staggerIndex: 99 }, [ 2, 1, 0 ] ],
		[ { staggerEasing: 'ease-in' }, [ 0, 0.25, 1, 2.25, 4 ] ],
		[ { staggerFrom: 'center' }, [ 0 ] ],
	] )( '%j gives %j', ( options, ranks ) => {
		expect( staggerOrder( ranks.length, options ) ).toEqual( ranks );
	} );

	it( 'shuffles by the seed, and starts every piece once', () => {
		const shuffled = ( seed ) =>
			staggerOrder( 17, { staggerFrom: 'random', seed } );
		expect( shuffled( 1 ) ).toEqual( shuffled( 1 ) );
		expect( shuffled( 1 ) ).not.toEqual( shuffled( 2 ) );
		expect( shuffled( 1 ).sort( ( a, b ) => a - b ) ).toEqual(
			staggerOrder( 17, {} )
		);
	} );
} );

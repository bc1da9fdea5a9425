import { columnsOf, wholeLength } from './columns';
import { digitsOnTheWay, stepsBetween, valueOf } from './digits';

const glyphsOf = ( text ) =>
	[ ...text ]
		.map( ( sign, index ) => ( {
			text: sign,
			x: 10 * index,
			y: 0,
			width: 10,
			height: 20,
		} ) )
		.filter( ( glyph ) => glyph.text.trim() );

const pair = ( from, to ) => columnsOf( glyphsOf( from ), glyphsOf( to ) );

it.each( [
	[ '€9', '€129.50', '€__9___' ],
	[ '€129.50', '€9', '€9' ],
	[ '950,5', '1.250,5', '__950,5' ],
	[ '9 500+', '12 000+', '_9500+' ],
	[ '1,250', '12,345.6', '_1,250__' ],
	[ '0.125', '10.5', '_0.1' ],
	[ '٩٩', '٣٤٥', '_٩٩' ],
	[ '9:59', '10:00', '_9:59' ],
	[ '7 km', '-12 km', '__7km' ],
	[ '1 item', '2 items', '1item_' ],
	[ 'Rome', 'Lisbon', 'Rome__' ],
] )( 'from %s to %s, each character comes from %s', ( from, to, origins ) => {
	expect(
		pair( from, to )
			.map( ( { sources } ) => sources[ 0 ]?.text ?? '_' )
			.join( '' )
	).toBe( origins );
} );

it.each( [
	[ '1.250', 5 ],
	[ '1.250,500', 5 ],
	[ '12,34,568', 9 ],
	[ '4.8', 1 ],
	[ '3٫141', 1 ],
] )( 'the whole part of %s is %i long', ( figure, length ) => {
	expect( wholeLength( figure ) ).toBe( length );
} );

it( 'gives each number of a text its own trend', () => {
	expect(
		pair( '9.5 of 100', '10 of 99' )
			.filter( ( { leads } ) => leads )
			.map( ( { trend } ) => trend )
	).toEqual( [ 1, -1 ] );
} );

it( 'turns a digit the counting way or the short way, in any script', () => {
	expect( [ ...'7٧۷७๗７𝟟' ].map( valueOf ) ).toEqual( Array( 7 ).fill( 7 ) );
	expect(
		[ 1, -1, 0 ].map( ( way ) => stepsBetween( '1', '9', way ) )
	).toEqual( [ 8, -2, -2 ] );
	expect( digitsOnTheWay( '١', 3 ) ).toEqual( [ '٩', '٠' ] );
	expect( digitsOnTheWay( '8', -3 ) ).toEqual( [ '0', '9' ] );
} );

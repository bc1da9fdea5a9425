import { effects } from '../../shared-core/src/effects/catalogue';
import { splitsText } from '../../shared-core/src/schema/part-names';
import { resolveLayers } from '../../shared-core/src/schema/resolve';
import { aboutFamily, families } from '../layers/catalogue';
import { pickFamily } from '../layers/pick';
import { search } from './search';

const HEADING = { name: 'core/heading', kind: 'heading', length: 20 };

const entries = [ ...families.keys() ].map( ( id ) => ( {
	...aboutFamily( id ),
	id,
	look: ( wanted ) => pickFamily( {}, id, HEADING, wanted ),
} ) );

it.each( [
	[ 'fade in', { effect: 'fade-up' } ],
	[ 'Slide in left', { effect: 'slide-left' } ],
	[ 'fade-out-down', { effect: 'fade-out-down' } ],
	[ 'text reveal', { effect: 'rise', unit: 'lines' } ],
	[ 'blur words', { effect: 'blur-up', unit: 'words' } ],
	[ 'exit', { effect: 'fade-out-up' } ],
	[ 'counter', { effect: 'count-up' } ],
	[ 'fade in on scroll', { effect: 'fade-up' } ],
	[ 'rise line by line', { effect: 'rise', unit: 'lines' } ],
	[ 'make it subtle', { effect: 'fade-up' } ],
	[ 'grow on hover', { effect: 'grow' } ],
	[ 'fdae', { effect: 'fade-up' } ],
	[ 'fading out', { effect: 'fade-out-up' } ],
	[ 'paralax', { effect: 'parallax' } ],
	[ 'TYPEWRÍT', { effect: 'typewriter' } ],
] )( 'takes “%s” to %j', ( query, layer ) => {
	expect( search( entries, query, true )[ 0 ].look() ).toEqual( layer );
} );

it( 'splits the text with whatever “split” finds', () => {
	const found = search( entries, 'split', true ).slice( 0, 8 );
	const layers = found.flatMap( ( entry ) =>
		resolveLayers( [ entry.look() ], effects )
	);
	expect( layers.map( splitsText ) ).toEqual( Array( 8 ).fill( true ) );
	expect( search( entries, 'split fade', true )[ 0 ].look().unit ).toBe(
		'words'
	);
} );

it( 'staggers the pieces that the block has', () => {
	const [ best ] = search( entries, 'one by one', true, 'children' );
	expect( best.look() ).toEqual( { effect: 'fade-up', unit: 'children' } );
	expect( search( entries, 'one by one', false ) ).toEqual( [] );
} );

it( 'leaves out what matches far worse than the best', () => {
	const found = search( entries, 'count', true ).map( ( { id } ) => id );
	expect( found ).toEqual( [ 'count' ] );
} );

it.each( [ 'fade nonsense', '(*' ] )( 'finds nothing for “%s”', ( query ) => {
	expect( search( entries, query, true ) ).toEqual( [] );
} );

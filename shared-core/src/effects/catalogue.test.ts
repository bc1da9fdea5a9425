import { animationFields } from '../schema/animation';
import { clean } from '../schema/clean';
import { PAINTER_PARTS } from '../schema/painter-parts';
import { resolveLayers } from '../schema/resolve';
import { painters } from '../renderers/paint/painters';
import { effects } from './catalogue';
import { derive } from './derive';
import { families } from './families';
import { type } from './families/type';

const all = Object.entries( effects );
const namesOf = ( test ) =>
	all
		.filter( ( [ , effect ] ) => test( effect ) )
		.map( ( [ name ] ) => name );

it( 'has 300 effects in 45 families, and no two share a name', () => {
	expect( Object.keys( families() ).length ).toBeGreaterThanOrEqual( 45 );
	expect( all.length ).toBeGreaterThanOrEqual( 300 );
	expect(
		Object.entries( families() ).flatMap( ( [ name, family ] ) =>
			derive( name, family )
		)
	).toHaveLength( all.length );
} );

it( 'holds only what an author could store', () => {
	for ( const [ effect, { keyframes, defaults } ] of all ) {
		const options = {
			effect,
			...defaults,
			...( keyframes[ 0 ] && { keyframes } ),
		};
		expect( clean( animationFields, options ) ).toEqual( options );
	}
} );

it( 'uses every painter, and no other', () => {
	expect(
		new Set( all.flatMap( ( [ , { painter } ] ) => painter ?? [] ) )
	).toEqual( new Set( Object.keys( { ...painters, ...PAINTER_PARTS } ) ) );
} );

it( 'repeats loops, and nothing else', () => {
	expect( namesOf( ( { defaults } ) => defaults?.repeat === -1 ) ).toEqual(
		namesOf( ( { form } ) => form === 'loop' )
	);
} );

const SHAPED = [ 'iris', 'slats', 'panel' ];

it( 'makes a page load only the media script for a shaped reveal', () => {
	const needs = namesOf( ( { family } ) => SHAPED.includes( family ) ).map(
		( effect ) => resolveLayers( [ { effect } ], effects )[ 0 ].needs.join()
	);
	expect( new Set( needs ) ).toEqual( new Set( [ 'media' ] ) );
} );

it( 'draws every effect of type on split text', () => {
	for ( const effect of namesOf( ( { family } ) => family in type ) ) {
		expect( resolveLayers( [ { effect } ], effects )[ 0 ].needs ).toEqual(
			expect.arrayContaining( [ 'split', 'type' ] )
		);
	}
} );

it( 'makes a page load no feature for an entrance or an exit of keyframes', () => {
	const plain = namesOf(
		( { form, painter, family } ) =>
			/entrance|exit/.test( form ) &&
			! painter &&
			! SHAPED.includes( family ) &&
			! ( family in type )
	);
	expect(
		plain.filter(
			( effect ) =>
				resolveLayers( [ { effect } ], effects )[ 0 ].needs.length
		)
	).toEqual( [] );
} );

it( 'names a direction for the way it travels, coming and going', () => {
	expect( effects[ 'fade-up' ].keyframes[ 0 ].y ).toBeGreaterThan( 0 );
	expect( effects[ 'fade-left' ].keyframes[ 0 ].x ).toBeGreaterThan( 0 );
	expect( effects[ 'fade-out-up' ].keyframes[ 1 ].y ).toBeLessThan( 0 );
	expect(
		effects[ 'spin-out-clockwise' ].keyframes[ 1 ].rotate
	).toBeGreaterThan( 0 );
} );

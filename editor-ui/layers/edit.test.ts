import { appendLayer, editLayer, withFamily } from './edit';
import { reshelve } from './shelf';
import { viewOf } from './view';

describe( 'editLayer', () => {
	it( 'stores no default, and keeps what it does not know', () => {
		const stored = {
			effect: 'fade-up',
			duration: 300,
			delay: 'x',
			later: [ 1 ],
		};
		expect( editLayer( stored, { duration: 800 } ) ).toEqual( {
			effect: 'fade-up',
			delay: 'x',
			later: [ 1 ],
		} );
	} );

	it( 'stores a value that undoes a default of the effect', () => {
		expect( editLayer( { effect: 'pulse' }, { repeat: 0 } ) ).toEqual( {
			effect: 'pulse',
			repeat: 0,
		} );
	} );

	it( 'drops the options that lose their control', () => {
		const stored = { unit: 'words', delimiter: ',', stagger: 9, delay: 5 };
		expect( editLayer( stored, { unit: 'lines' } ) ).toEqual( {
			unit: 'lines',
			stagger: 9,
			delay: 5,
		} );
		expect( editLayer( stored, { unit: undefined } ) ).toEqual( {
			delay: 5,
		} );
	} );

	it.each( [
		'&',
		'<b>',
		'&amp;',
		'&lt;&gt;',
		'\\',
		'&#092;',
		'&'.repeat( 20 ),
	] )(
		'stores %s out of reach of kses, and shows it as typed',
		( delimiter ) => {
			const stored = editLayer(
				editLayer( { unit: 'words' }, { delimiter } ),
				{ delay: 1 }
			);
			expect( stored.delimiter ).not.toMatch(
				/[<>\\]|&(?!amp;|lt;|gt;|#092;)/
			);
			expect( viewOf( stored ).values.delimiter ).toBe( delimiter );
		}
	);
} );

describe( 'withFamily', () => {
	it.each( [
		[ {}, 'fade', { effect: 'fade-up' } ],
		[ { effect: 'fade-out-left' }, 'slide', { effect: 'slide-out-left' } ],
		[ { effect: 'pulse' }, 'fade', { effect: 'fade-up' } ],
		[ { effect: 'typewriter' }, 'rise', { effect: 'rise', unit: 'chars' } ],
		[
			{ effect: 'rise', unit: 'words' },
			'typewriter',
			{ effect: 'typewriter' },
		],
		[
			{ effect: 'rise', unit: 'words' },
			'highlight',
			{ effect: 'highlight' },
		],
		[ { effect: 'rise', trigger: 'load' }, 'lift', { effect: 'lift' } ],
		[
			{ effect: 'custom', keyframes: [ {}, { x: 1 } ] },
			'fade',
			{ effect: 'fade-up' },
		],
	] )( 'takes %j to %s', ( stored, family, expected ) => {
		expect( withFamily( stored, family ) ).toEqual( expected );
	} );

	it( 'makes custom keyframes that play as the effect did', () => {
		const before = viewOf( { effect: 'float' } );
		const after = viewOf( withFamily( { effect: 'float' }, 'custom' ) );
		expect( after.effect ).toMatchObject( {
			form: 'loop',
			keyframes: before.effect.keyframes,
		} );
		expect( after.values.duration ).toBe( before.values.duration );
	} );
} );

it( 'puts a loop after an entrance, and leaves a hover to its own trigger', () => {
	const added = ( effect: string ) =>
		appendLayer( [ { effect: 'rise' } ], { effect } )[ 1 ];
	expect( added( 'float' ) ).toEqual( { effect: 'float', trigger: 'after' } );
	expect( added( 'lift' ) ).toEqual( { effect: 'lift' } );
} );

it( 'gives back what a passing choice took, but not what was reset', () => {
	const layer = { effect: 'rise', unit: 'words', stagger: 9, delay: 5 };
	const after = ( ...patches ) =>
		patches.reduce(
			( state, patch ) =>
				reshelve( state, editLayer( state.layer, patch ) ),
			{ layer, shelf: {} }
		).layer;
	expect( after( { trigger: 'drag' } ) ).toEqual( {
		effect: 'rise',
		unit: 'words',
		trigger: 'drag',
	} );
	expect( after( { trigger: 'drag' }, { trigger: 'view' } ) ).toEqual(
		layer
	);
	expect(
		after( { delay: undefined }, { unit: 'lines' } )
	).not.toHaveProperty( 'delay' );
} );

import { playableLayers } from '../layers/view';
import { warningsOf } from './warnings';

it( 'warns of a missing source only once one was chosen', () => {
	const warnings = ( source ) =>
		warningsOf( {
			layer: playableLayers( [ { trigger: 'after', source } ] )[ 0 ],
			span: { start: 0, end: 800, fault: 'missing' },
			element: null,
		} );
	expect( warnings( undefined ) ).toEqual( [] );
	expect( warnings( 'gone' ) ).toEqual( [
		expect.stringContaining( 'is not on the page' ),
	] );
} );

import { animationFields } from '../../shared-core/src/schema/animation';
import { sections } from './sections';

// Only the tables are read here; nothing is drawn.
jest.mock( '@wordpress/block-editor', () => ( {} ) );
jest.mock( '@wordpress/blocks', () => ( {} ) );
jest.mock( '@wordpress/components', () => ( {} ) );
jest.mock( '@wordpress/compose', () => ( {} ) );
jest.mock( '@wordpress/data', () => ( {} ) );

const ALWAYS_IN_VIEW = [
	'effect',
	'form',
	'keyframes',
	'unit',
	'trigger',
	'source',
];

it( 'gives every option exactly one control', () => {
	const names = sections.flatMap( ( { options } ) =>
		options.flatMap( ( option ) => option.names )
	);
	expect( [ ...names, ...ALWAYS_IN_VIEW ].sort() ).toEqual(
		Object.keys( animationFields ).sort()
	);
} );

import { playableLayers } from '../layers/view';
import { schedule } from './schedule';

const part = ( id, options, pieces = 1 ) => ( {
	id,
	layers: playableLayers( [ { duration: 100, ...options } ] ).map(
		( layer ) => ( { layer, pieces } )
	),
} );
const spans = ( ...parts ) => schedule( parts ).flat();

it( 'counts the stagger, the rounds and the pauses between them', () => {
	const options = {
		unit: 'words',
		stagger: 10,
		limit: 6,
		repeat: 1,
		repeatDelay: 50,
		delay: 5,
	};
	expect( spans( part( 'a', options, 99 ) ) ).toMatchObject( [
		{ start: 5, end: 355 },
	] );
} );

it( 'follows a sequence in any order on the page', () => {
	expect(
		spans(
			part( 'c', { trigger: 'with', source: 'b' } ),
			part( 'b', { trigger: 'after', source: 'a', delay: 20 } ),
			part( 'a', {} )
		)
	).toMatchObject( [ { start: 100 }, { start: 120 }, { start: 0 } ] );
} );

it( 'follows the nearest earlier block of those that share an id', () => {
	const follower = part( undefined, { trigger: 'after', source: 'a' } );
	const [ , first, , second ] = spans(
		part( 'a', {} ),
		follower,
		part( 'a', { duration: 700 } ),
		follower
	);
	expect( [ first.start, second.start ] ).toEqual( [ 100, 700 ] );
} );

it( 'names a missing source and a cycle', () => {
	expect(
		spans(
			part( 'a', { trigger: 'after', source: 'b' } ),
			part( 'b', { trigger: 'after', source: 'a' } ),
			part( 'c', { trigger: 'click', source: 'gone' } ),
			part( 'd', { trigger: 'after' } ),
			part( 'e', { trigger: 'click' } )
		).map( ( { fault } ) => fault )
	).toEqual( [ 'cycle', 'cycle', 'missing', 'missing', undefined ] );
} );

import { seededRandom } from '../../../timeline/schedule/random';
import { assign } from './assign';
import { REST } from './letter';
import { match } from './match';

const RULES = { keepWords: false };

/** Sets a phrase in a monospaced font, so many letters to a line. */
function set( phrase, columns = 99 ) {
	let word = 0;
	return [ ...new Intl.Segmenter().segment( phrase ) ].flatMap(
		( { segment }, index ) => {
			if ( segment === ' ' ) {
				word++;
				return [];
			}
			return {
				text: segment,
				word,
				fixed: '',
				x: 10 * ( index % columns ),
				y: 24 * Math.floor( index / columns ),
				pose: REST,
			};
		}
	);
}

const distance = ( a, b ) => Math.hypot( a.x - b.x, a.y - b.y );
const total = ( pairs ) =>
	pairs.reduce( ( sum, [ a, b ] ) => sum + distance( a, b ), 0 );
const pairsOf = ( from, to, rules = {} ) =>
	[ ...match( from, to, { ...RULES, ...rules } ) ].map(
		( [ target, [ source ] ] ) => [ source, target ]
	);
const moves = ( from, to, rules ) =>
	pairsOf( set( from ), set( to ), rules )
		.sort( ( a, b ) => a[ 1 ].x - b[ 1 ].x )
		.map( ( [ a, b ] ) => `${ a.x / 10 }>${ b.x / 10 }` )
		.join( ' ' );

function nearestFirst( from, to ) {
	const used = new Set();
	return from
		.flatMap( ( a ) =>
			to.filter( ( b ) => a.text === b.text ).map( ( b ) => [ a, b ] )
		)
		.sort( ( one, other ) => distance( ...one ) - distance( ...other ) )
		.filter(
			( [ a, b ] ) =>
				! used.has( a ) && ! used.has( b ) && used.add( a ).add( b )
		);
}

const leastByTrial = ( [ first, ...few ], many ) =>
	first
		? Math.min(
				...many.map(
					( other, index ) =>
						distance( first, other ) +
						leastByTrial( few, many.toSpliced( index, 1 ) )
				)
			)
		: 0;

describe( 'matching', () => {
	const random = seededRandom( 4 );
	const upTo = ( most ) => Math.floor( random() * ( most + 1 ) );

	it( 'pairs as many letters as nearest-first does, and never travels further', () => {
		const phrase = () =>
			Array.from(
				{ length: upTo( 70 ) },
				() => 'aabcde  '[ upTo( 7 ) ]
			).join( '' );
		let shorter = 0;
		for ( let run = 0; run < 400; run++ ) {
			const columns = 8 + upTo( 60 );
			const [ from, to ] = [ phrase(), phrase() ].map( ( text ) =>
				set( text, columns )
			);
			const ours = pairsOf( from, to );
			const baseline = nearestFirst( from, to );
			expect( new Set( ours.flat() ).size ).toBe( 2 * baseline.length );
			expect( ours.every( ( [ a, b ] ) => a.text === b.text ) ).toBe(
				true
			);
			expect( total( ours ) ).toBeLessThan( total( baseline ) + 1e-3 );
			shorter += +( total( ours ) < total( baseline ) - 1 );
		}
		expect( shorter ).toBeGreaterThan( 100 );
	} );

	it( 'finds the least travel of all pairings', () => {
		const points = ( count ) =>
			Array.from( { length: count }, () => ( {
				x: upTo( 300 ),
				y: 30 * upTo( 2 ),
			} ) );
		for ( let run = 0; run < 200; run++ ) {
			const few = points( upTo( 5 ) );
			const many = points( few.length + upTo( 2 ) );
			const least = leastByTrial( few, many );
			expect( total( assign( few, many ) ) ).toBeCloseTo( least, 3 );
			expect( total( assign( many, few ) ) ).toBeCloseTo( least, 3 );
		}
	} );

	it( 'keeps equal letters in order when crossing would be no shorter', () => {
		expect( moves( 'aaa', 'xxaaa' ) ).toBe( '0>2 1>3 2>4' );
	} );

	it( 'can tell case, and can ignore accents', () => {
		expect( moves( 'Ab', 'ba' ) ).toBe( '1>0 0>1' );
		expect( moves( 'Ab', 'ba', { caseSensitive: true } ) ).toBe( '1>0' );
		expect( moves( 'é', 'e' ) ).toBe( '' );
		expect( moves( 'é', 'e\u0301' ) ).toBe( '0>0' );
		expect( moves( 'é', 'e', { ignoreAccents: true } ) ).toBe( '0>0' );
		expect( moves( 'कि', 'का', { ignoreAccents: true } ) ).toBe( '' );
	} );

	it( 'moves a shared word whole, though its letters have nearer matches', () => {
		expect( moves( 'on no', 'no on' ) ).toBe( '1>0 0>1 4>3 3>4' );
		expect( moves( 'on no', 'no on', { keepWords: true } ) ).toBe(
			'3>0 4>1 0>3 1>4'
		);
	} );
} );

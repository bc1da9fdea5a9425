import { pickFamily } from './pick';

const heading = { name: 'core/heading', kind: 'heading', length: 20 };
const essay = { name: 'core/paragraph', kind: 'text', length: 400 };
const columns = { name: 'core/columns', kind: 'collection', length: 400 };
const cover = {
	name: 'core/cover',
	kind: 'cover',
	length: 9,
	hasPicture: true,
};
const splitText = { ...heading, name: 'letterplay/split-text' };

it.each( [
	[ 'scatter', heading, 'chars' ],
	[ 'color-sweep', heading, 'chars' ],
	[ 'rise', heading, 'lines' ],
	[ 'fade', heading, undefined ],
	[ 'typewriter', heading, undefined ],
	[ 'highlight', splitText, undefined ],
	[ 'fade', splitText, 'words' ],
	[ 'wave', essay, 'words' ],
	[ 'scatter', columns, 'children' ],
	[ 'lift', columns, 'children' ],
	[ 'parallax', columns, undefined ],
	[ 'parallax', cover, 'media' ],
	[ 'parallax', { ...cover, hasPicture: false }, undefined ],
	[ 'fade', cover, undefined ],
] )( '%s on %j stores the unit %s', ( family, block, unit ) => {
	expect( pickFamily( {}, family, block ).unit ).toBe( unit );
} );

it( 'keeps the author’s unit, and not one that came with the last pick', () => {
	const after = ( stored, family ) =>
		pickFamily( stored, family, heading ).unit;
	expect( after( { effect: 'rise', unit: 'words' }, 'scatter' ) ).toBe(
		'words'
	);
	expect( after( { effect: 'rise', unit: 'lines' }, 'scatter' ) ).toBe(
		'chars'
	);
	expect(
		after( { effect: 'rise', unit: 'lines' }, 'fade' )
	).toBeUndefined();
	expect( after( { effect: 'rise' }, 'rise' ) ).toBeUndefined();
} );

import { gapsOf } from './attributes';
import { cutPassage } from './cut';
import { pastedLines } from './pasted-lines';

describe( 'pasting', () => {
	it( 'makes a phrase of each line, whatever ends it', () => {
		expect(
			pastedLines( 'a\r\nb\rc\n\n \nd\u2028e\u0085f\n', '' )
		).toEqual( [ ...'abcdef' ] );
	} );

	it( 'drops bullets, and keeps what only looks like one', () => {
		expect(
			pastedLines(
				'- a\n  * b\n•c\n12. d\n3) e\n-\n-5°\n1.5 km\n2024. A year',
				''
			)
		).toEqual( [ ...'abcde', '-5°', '1.5 km', '2024. A year' ] );
	} );

	it( 'keeps formatting, and keeps typed markup as text', () => {
		expect( pastedLines( 'a\nb c', '<em>• a<br>b</em> c' ) ).toEqual( [
			'<em>a</em>',
			'<em>b</em> c',
		] );
		expect( pastedLines( '<b>\nR&D', 'one line' ) ).toEqual( [
			'&lt;b>',
			'R&amp;D',
		] );
	} );
} );

describe( 'cutting', () => {
	it( 'cuts by sentence, through formatting', () => {
		expect(
			cutPassage( 'It is 3.5 km. <em>Go on! Why</em> not?' )
		).toEqual( [
			'It is 3.5 km.',
			'<em>Go on!</em>',
			'<em>Why</em> not?',
		] );
	} );

	it( 'cuts by word count, with punctuation staying by its word', () => {
		expect(
			cutPassage(
				'A well-known, “<strong>very old</strong> tale” – told',
				2
			)
		).toEqual( [
			'A well-known,',
			'“<strong>very old</strong>',
			'tale” – told',
		] );
		expect( cutPassage( '今日は晴れ。', 2 ) ).toEqual( [
			'今日は',
			'晴れ。',
		] );
	} );
} );

it( 'spaces fixed text only where its script and punctuation want it', () => {
	const read = ( before, after ) => {
		const gaps = gapsOf( { before, after } );
		return `${ before }${ gaps.before }_${ gaps.after }${ after }`;
	};
	expect( read( 'We build', 'daily' ) ).toBe( 'We build _ daily' );
	expect( read( 'Say “', '<em>”.</em>' ) ).toBe( 'Say “_<em>”.</em>' );
	expect( read( '私は', 'です' ) ).toBe( '私は_です' );
	expect( read( '', '' ) ).toBe( '_' );
} );

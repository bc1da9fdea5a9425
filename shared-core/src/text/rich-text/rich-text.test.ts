import { chunk, clip, count, slice } from '.';

const STORY =
	'Read <a href="#x" id="a">the <b>whole</b> story</a> today. Or <img alt="not" src="x.png"> now!';

it.each( [
	[ STORY, 'words', 8 ],
	[ STORY, 'sentences', 2 ],
	[ 'e\u0301 <b>👨‍👩‍👧‍👦</b>&amp;', 'chars', 3 ],
	[ 'Un<b>believ</b>ably good – « really » !', 'words', 3 ],
	[ '<p>One\ntwo<br>six</p><ul><li>a</li><li>b</li></ul>', 'lines', 4 ],
	[ '<h2>Title</h2><p>Text</p>', 'sentences', 2 ],
	[ '今日は<ruby>晴<rt>は</rt></ruby>れ', 'words', 3 ],
	[ '<style>p{}</style><!-- note --> ', 'chars', 0 ],
] as const )( 'counts %s by %s', ( html, unit, expected ) => {
	expect( count( html, { unit } ) ).toBe( expected );
} );

it( 'slices as an array does, and closes and reopens markup', () => {
	expect( slice( STORY, 0, 2 ) ).toBe( 'Read <a href="#x" id="a">the</a>' );
	expect( slice( STORY, 2, 3 ) ).toBe( '<a href="#x"><b>whole</b></a>' );
	expect( slice( STORY, -2 ) ).toBe( '<img alt="not" src="x.png"> now!' );
	expect( slice( STORY ) ).toBe( STORY );
	expect( slice( STORY, 5, 2 ) ).toBe( '' );
	expect( slice( 'a&lt;<i>b&amp;c</i>', 1, 4, { unit: 'chars' } ) ).toBe(
		'&lt;<i>b&amp;</i>'
	);
} );

it( 'clips with an ellipsis only where it cuts', () => {
	expect( clip( '<p>One two</p><p>six</p>', 2 ) ).toBe( '<p>One two…</p>' );
	expect( clip( '<p>One two</p>', 2 ) ).toBe( '<p>One two</p>' );
	expect( clip( 'abc', 2, { unit: 'chars', ellipsis: '<' } ) ).toBe(
		'ab&lt;'
	);
	expect( clip( 'abc', 0 ) ).toBe( '' );
} );

it( 'chunks with nothing lost or doubled', () => {
	expect( chunk( 'a – <i class="icon"></i>« b » <u>c<br>d</u>', 1 ) ).toEqual(
		[ 'a –', '<i class="icon"></i>« b »', '<u>c</u>', '<u>d</u>' ]
	);
	expect(
		chunk( '<ruby>港<rt>みなと</rt></ruby>へ', 1, { unit: 'chars' } )
	).toEqual( [ '<ruby>港<rt>みなと</rt></ruby>', 'へ' ] );
	expect( chunk( STORY, Infinity ) ).toEqual( [ STORY ] );
} );

it( 'refuses a size or a unit that makes no sense', () => {
	expect( () => chunk( STORY, 0 ) ).toThrow( RangeError );
	expect( () => clip( STORY, NaN ) ).toThrow( RangeError );
	expect( () => count( STORY, { unit: 'letters' as 'chars' } ) ).toThrow(
		'"letters" is not a unit'
	);
} );

import {
	fontName,
	FPS,
	type Channel,
	type Piece,
	type Recording,
} from './recording';

const TEXT_LAYER = 5;
const LINEAR = { o: { x: 0, y: 0 }, i: { x: 1, y: 1 } };

const fixed = ( value: unknown ) => ( { a: 0, k: value } );

function property(
	channel: Channel,
	convert: ( value: number[] ) => unknown[] = ( value ) => value
) {
	if ( channel.length === 1 ) {
		const value = convert( channel[ 0 ].value );
		return fixed( value.length === 1 ? value[ 0 ] : value );
	}
	return {
		a: 1,
		k: channel.map( ( { frame, value } ) => ( {
			t: frame,
			s: convert( value ),
			...LINEAR,
		} ) ),
	};
}

function shape( corners: number[] ) {
	const v = [ 0, 2, 4, 6 ].map( ( at ) => corners.slice( at, at + 2 ) );
	const straight = v.map( () => [ 0, 0 ] );
	return [ { c: true, v, i: straight, o: straight } ];
}

const layer = ( piece: Piece, index: number ) => ( {
	ddd: 0,
	ind: index + 1,
	ty: TEXT_LAYER,
	nm: piece.text,
	sr: 1,
	ip: piece.start,
	op: piece.end,
	st: 0,
	ks: {
		a: fixed( [ 0, 0, 0 ] ),
		p: property( piece.position, ( value ) => [ ...value, 0 ] ),
		s: property( piece.scale, ( value ) => [ ...value, 100 ] ),
		r: property( piece.rotation ),
		o: property( piece.opacity ),
	},
	...( piece.mask && {
		hasMask: true,
		masksProperties: [
			{
				inv: false,
				mode: 'a',
				pt: property( piece.mask, shape ),
				o: fixed( 100 ),
				x: fixed( 0 ),
			},
		],
	} ),
	t: {
		d: {
			k: [
				{
					t: 0,
					s: {
						t: piece.text,
						f: fontName( piece ),
						s: piece.size,
						fc: piece.color,
						tr: piece.tracking,
						lh: piece.size,
						ls: 0,
						j: 0,
					},
				},
			],
		},
		p: {},
		m: { g: 1, a: fixed( [ 0, 0 ] ) },
		a: [],
	},
} );

/** A Lottie file. It names its fonts and holds no outlines, so the player must have them. */
export function toLottie( recording: Recording, name: string ): string {
	const { pieces, width, height, frames } = recording;
	const fonts = new Map(
		pieces.map( ( piece ) => [ fontName( piece ), piece ] )
	);
	return JSON.stringify( {
		v: '5.12.0',
		nm: name,
		fr: FPS,
		ip: 0,
		op: frames,
		w: width,
		h: height,
		ddd: 0,
		assets: [],
		fonts: {
			list: [ ...fonts ].map(
				( [ fName, { stack, style, weight } ] ) => ( {
					fName,
					// A web player uses this as CSS, where a bare “Source Sans 3” is invalid.
					fFamily: stack,
					fStyle: style,
					fWeight: `${ weight }`,
					origin: 0,
					ascent: 75,
				} )
			),
		},
		layers: pieces.map( layer ),
	} );
}

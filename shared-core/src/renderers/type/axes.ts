/* Axes are set by `font-variation-settings`, which a font without them ignores: nothing is faked, and no other file is fetched. */
import type { Step } from '../../schema/step';

export const AXES = { weight: 'wght', width: 'wdth', slant: 'slnt' } as const;

export type Axis = keyof typeof AXES;

/** The angle that CSS gives to `italic` and to a bare `oblique`. */
const USUAL_SLANT = 14;

const unquoted = ( family: string ) =>
	family.trim().replace( /["']/g, '' ).toLowerCase();

/** A style sheet may offer a variable font at a few weights only, and text then takes the nearest. */
function weightInUse( style: CSSStyleDeclaration, fonts: FontFaceSet ): number {
	const asked = Number( style.fontWeight );
	const family = unquoted( style.fontFamily.split( ',' )[ 0 ] );
	const offered = [ ...fonts ]
		.filter(
			( face ) =>
				face.status === 'loaded' && unquoted( face.family ) === family
		)
		.map( ( { weight } ) => {
			const [ least, most = least ] = weight
				.replace( 'bold', '700' )
				.split( ' ' )
				.map( Number );
			return Math.min( most, Math.max( least, asked ) ) || asked;
		} )
		.sort( ( a, b ) => Math.abs( a - asked ) - Math.abs( b - asked ) );
	return offered[ 0 ] ?? asked;
}

function slantInUse( { fontStyle }: CSSStyleDeclaration ): number {
	const [ kind, angle ] = fontStyle.split( ' ' );
	return kind === 'normal' ? 0 : parseFloat( angle ?? `${ USUAL_SLANT }` );
}

/** Reads how the theme set some text. Gives its settings at a step, with every one of `axes` in each, so that they interpolate. */
export function variationsOf(
	style: CSSStyleDeclaration,
	fonts: FontFaceSet,
	axes: Axis[]
): ( step: Step ) => string {
	const own = Object.fromEntries(
		[ ...style.fontVariationSettings.matchAll( /"(.{4})" ([^,]+)/g ) ].map(
			( [ , tag, value ] ) => [ tag, Number( value ) ]
		)
	);
	const rest = {
		weight: weightInUse( style, fonts ),
		width: parseFloat( style.fontStretch ) || 100,
		slant: slantInUse( style ),
	};
	return ( step ) => {
		const settings = { ...own };
		for ( const axis of axes ) {
			const tag = AXES[ axis ];
			// A font counts its slant anticlockwise.
			const sign = axis === 'slant' ? -1 : 1;
			if ( axis in step || ! ( tag in own ) ) {
				settings[ tag ] = sign * ( step[ axis ] ?? rest[ axis ] );
			}
		}
		return Object.entries( settings )
			.map( ( [ tag, value ] ) => `"${ tag }" ${ value }` )
			.join();
	};
}

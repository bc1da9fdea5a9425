/** The CSS keywords as the Bézier curves that the specification defines them by. */
const KEYWORDS: Partial< Record< string, number[] > > = {
	linear: [ 0.25, 0.25, 0.75, 0.75 ],
	ease: [ 0.25, 0.1, 0.25, 1 ],
	'ease-in': [ 0.42, 0, 1, 1 ],
	'ease-out': [ 0, 0, 0.58, 1 ],
	'ease-in-out': [ 0.42, 0, 0.58, 1 ],
};

/** A CSS easing as x1, y1, x2 and y2, or as evenly spaced samples. */
export function curvePoints( easing: string ) {
	return {
		isBezier: ! easing.startsWith( 'linear(' ),
		points:
			KEYWORDS[ easing ] ??
			easing
				.slice( easing.indexOf( '(' ) + 1, -1 )
				.split( ',' )
				.map( Number ),
	};
}

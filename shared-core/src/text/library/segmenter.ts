/** An `Intl.Segmenter` or the like, or a function that gives the parts of a text in order. */
export type Segmenter =
	| {
			segment: (
				text: string
			) => Iterable< { segment: string; isWordLike?: boolean } >;
	  }
	| ( ( text: string ) => Iterable< string > );

const partsOf = ( segmenter: Segmenter, text: string ) =>
	typeof segmenter === 'function'
		? Array.from( segmenter( text ), ( segment ) => ( {
				segment,
				isWordLike: true,
			} ) )
		: segmenter.segment( text );

/** Where each part starts. What is no word goes with the word before it, or after a space, with the next. */
export function startsBy( segmenter: Segmenter, text: string ): number[] {
	const starts: number[] = [];
	let read = 0;
	let afterSpace: number | undefined = 0;
	for ( const { segment, isWordLike = true } of partsOf( segmenter, text ) ) {
		const start = text.indexOf( segment, read );
		if ( start === -1 ) {
			throw new TypeError(
				`Letterplay: the segmenter gave "${ segment }", which does not come next in the text.`
			);
		}
		read = start + segment.length;
		if ( ! segment.trim() ) {
			afterSpace = read;
		} else if ( isWordLike ) {
			starts.push( afterSpace ?? start );
			afterSpace = undefined;
		}
	}
	return starts;
}

import type { RichJob } from './model';

const WORD_INITIAL = /(?<![\p{L}\p{N}\p{M}]['’\xad]?)\p{Ll}/gu;

/**
 * `capitalize` depends on the letter before, which a piece does not have. So
 * the capitals are written out, and the transform is turned off.
 */
export function writeOutCapitals( job: RichJob ) {
	let capitalized: string | undefined;
	const source = job.text;
	for ( const run of job.runs ) {
		const { look, start, text } = run;
		if ( look.style.textTransform === 'capitalize' ) {
			// Offsets must not move, so a capital that is longer, like that of ß, gives its first letter.
			capitalized ??= source.replace( WORD_INITIAL, ( letter ) =>
				( /^(tr|az)\b/.test( look.lang_ ) ? letter.toLocaleUpperCase( 'tr' ) : letter.toUpperCase() ).slice( 0, letter.length )
			);
			run.text = capitalized.slice( start, start + text.length );
			run.look = { ...look, css: `${ look.css }text-transform:none;` };
			job.text = job.text.slice( 0, start ) + run.text + job.text.slice( start + text.length );
		}
	}
}

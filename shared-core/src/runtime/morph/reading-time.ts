import { languageOf, textsIn } from '../../text/nodes';

/** Roughly how many letters and digits an adult reads in a minute, where that is far from the rate of an alphabet. */
const RATES: Array< [ script: RegExp, perMinute: number ] > = [
	[ /\p{sc=Han}/u, 250 ],
	[ /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u, 400 ],
	[ /\p{sc=Arabic}/u, 600 ],
	[ /\p{sc=Hebrew}/u, 800 ],
];
const ALPHABET_RATE = 950;
/** Japanese mixes three scripts, and its kanji go faster than the same characters in Chinese. */
const JAPANESE_RATE = 350;

const READ = /[\p{L}\p{N}\p{Extended_Pictographic}]/gu;

function rateOf( letter: string, language: string ): number {
	const [ , rate ] =
		RATES.find( ( [ script ] ) => script.test( letter ) ) ?? [];
	if ( ! rate ) {
		return ALPHABET_RATE;
	}
	return /^ja\b/i.test( language ) ? JAPANESE_RATE : rate;
}

/** The milliseconds that it takes to read the text of some elements. */
export function readingTime( elements: Element[] ): number {
	let minutes = 0;
	for ( const { data, parentElement } of elements.flatMap( textsIn ) ) {
		const language = languageOf( parentElement as Element );
		for ( const letter of data.match( READ ) ?? [] ) {
			minutes += 1 / rateOf( letter, language );
		}
	}
	return Math.round( minutes * 60000 );
}

import { directionLabel, groupLabels } from '../effect-labels';
import { textUnitOf, type Unit } from '../layers/best-unit';
import { aboutFamily, families } from '../layers/catalogue';
import type { Wanted } from '../layers/pick';
import type { Entry } from './entries';
import { loosely, strictly, type Likeness } from './likeness';
import {
	FILLER,
	FORM_TERMS,
	SPLIT_TERMS,
	STAGGER_TERMS,
	THEME_TERMS,
	UNIT_TERMS,
} from './search-terms';

/** Words that find an entry: how much they count, and what typing one in full asks for. */
interface Terms {
	text: string;
	weight: number;
	wanted?: Wanted;
}

/** A match that scores less than this share of the best is noise. */
const WEAKEST = 0.2;

const wordsOf = ( text: string ) =>
	text
		.normalize( 'NFD' )
		.replace( /\p{M}/gu, '' )
		.toLowerCase()
		.match( /[\p{L}\p{N}]+/gu ) ?? [];

function splitTerms( family: string ): Terms[] {
	const { textOnly, marks } = aboutFamily( family );
	const [ first ] = families.get( family ) ?? [];
	if ( textUnitOf( family ) || textOnly || marks ) {
		return [ { text: SPLIT_TERMS, weight: 2 } ];
	}
	return first.form === 'entrance' && ! first.painter
		? [ { text: SPLIT_TERMS, weight: 1, wanted: { unit: 'words' } } ]
		: [];
}

function termsOf( entry: Entry, hasText: boolean, pieces: Unit ): Terms[] {
	const members = families.get( entry.id ) ?? [];
	const splits = hasText && members.length > 0 && entry.group !== 'pictures';
	const takesUnit =
		splits &&
		! members[ 0 ].defaults?.unit &&
		! aboutFamily( entry.id ).marks;
	const [ first ] = members;
	const enters = first?.form === 'entrance' && ! first.defaults?.trigger;
	const staggers =
		enters && pieces && ! first.painter && ! first.defaults?.unit;
	return [
		{ text: entry.label, weight: 8 },
		{ text: entry.keywords, weight: 4 },
		{
			text: entry.group === 'presets' ? '' : groupLabels[ entry.group ],
			weight: 2,
		},
		...THEME_TERMS.filter( ( [ , ids ] ) =>
			ids.some( ( id ) => id === entry.id )
		).map( ( [ text ] ) => ( { text, weight: 3 } ) ),
		// An entrance plays as it is scrolled to, which is what “fade on scroll” asks for.
		{ text: enters ? groupLabels.scroll : '', weight: 0.25 },
		...( staggers
			? [ { text: STAGGER_TERMS, weight: 2, wanted: { unit: pieces } } ]
			: [] ),
		...members.flatMap( ( { name, form, direction } ) => [
			{ text: name, weight: 1 },
			{ text: FORM_TERMS[ form ], weight: 2, wanted: { form } },
			...( direction &&
			direction !== 'none' &&
			! direction.includes( '-' )
				? [
						{
							text: directionLabel( direction ),
							weight: 2,
							wanted: { direction },
						},
					]
				: [] ),
		] ),
		...( splits ? splitTerms( entry.id ) : [] ),
		...( takesUnit ? UNIT_TERMS : [] ).map( ( [ unit, text ] ) => ( {
			text,
			weight: textUnitOf( entry.id ) === unit ? 2 : 1,
			wanted: { unit },
		} ) ),
	];
}

const fillerWords: string[] = wordsOf( FILLER );

function rate( terms: Terms[], typedWords: string[], likeness: Likeness ) {
	const wanted: Wanted = {};
	const scores = typedWords.map( ( typed ) =>
		Math.max(
			...terms.map( ( term ) => {
				const fit = Math.max(
					0,
					...wordsOf( term.text ).map( ( word ) =>
						likeness( typed, word )
					)
				);
				if ( fit === 1 ) {
					Object.assign( wanted, term.wanted );
				}
				return fit * term.weight;
			} )
		)
	);
	const score = scores.includes( 0 )
		? 0
		: scores.reduce( ( sum, each ) => sum + each, 0 );
	return { score, wanted };
}

/**
 * The entries that match every word, best first. “Fade out” finds Fade, and picks its exit.
 * `pieces` is what “one by one” means on this block, if anything.
 */
export function search(
	entries: Entry[],
	query: string,
	hasText: boolean,
	pieces?: Unit
): Entry[] {
	const all = wordsOf( query );
	const telling = all.filter( ( word ) => ! fillerWords.includes( word ) );
	const typedWords = telling.length ? telling : all;
	const matches = ( likeness: Likeness ) =>
		entries
			.map( ( entry ) => ( {
				entry,
				...rate(
					termsOf( entry, hasText, pieces ),
					typedWords,
					likeness
				),
			} ) )
			.filter( ( { score } ) => score > 0 )
			.sort( ( a, b ) => b.score - a.score );
	const strict = matches( strictly );
	const found = strict.length ? strict : matches( loosely );
	return found
		.filter( ( { score } ) => score >= found[ 0 ].score * WEAKEST )
		.map( ( { entry, wanted } ) => ( {
			...entry,
			look: () => entry.look( wanted ),
		} ) );
}

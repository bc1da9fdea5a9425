import { _x } from '@wordpress/i18n';
import type { Form } from '../../shared-core/src/schema/effect';
import { directionLabel, groupLabels } from '../effect-labels';
import { textUnitOf, type Unit } from '../layers/best-unit';
import { aboutFamily, families } from '../layers/catalogue';
import type { Wanted } from '../layers/pick';
import type { Entry } from './entries';

/** Words that find an entry: how much they count, and what typing one in full asks for. */
interface Terms {
	text: string;
	weight: number;
	wanted?: Wanted;
}

const FORM_TERMS: Record< Form, string > = {
	entrance: _x(
		'in, entrance, appear, reveal',
		'search terms',
		'letterplay'
	),
	exit: _x( 'out, exit, leave, disappear', 'search terms', 'letterplay' ),
	loop: _x( 'loop, repeat, endless', 'search terms', 'letterplay' ),
	state: '',
};

const UNIT_TERMS: [ Unit, string ][] = [
	[ 'chars', _x( 'letter, letters', 'search terms', 'letterplay' ) ],
	[ 'words', _x( 'word, words', 'search terms', 'letterplay' ) ],
	[ 'lines', _x( 'lines', 'search terms', 'letterplay' ) ],
];

const SPLIT_TERMS = _x( 'text, split', 'search terms', 'letterplay' );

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

function termsOf( entry: Entry, hasText: boolean ): Terms[] {
	const members = families.get( entry.id ) ?? [];
	const splits = hasText && members.length > 0 && entry.group !== 'pictures';
	const takesUnit =
		splits &&
		! members[ 0 ].defaults?.unit &&
		! aboutFamily( entry.id ).marks;
	return [
		{ text: entry.label, weight: 8 },
		{ text: entry.keywords, weight: 4 },
		{
			text: entry.group === 'presets' ? '' : groupLabels[ entry.group ],
			weight: 2,
		},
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

/** 1 for a whole word, less for its start, and least for its middle, which scripts without spaces need. */
function likeness( typed: string, word: string ): number {
	if ( word === typed ) {
		return 1;
	}
	if ( word.startsWith( typed ) ) {
		return 0.75;
	}
	const isSpaced = /^[a-z]/.test( typed );
	return ! isSpaced && word.includes( typed ) ? 0.25 : 0;
}

function rate( terms: Terms[], typedWords: string[] ) {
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

/** The entries that match every word, best first. “Fade out” finds Fade, and picks its exit. */
export function search(
	entries: Entry[],
	query: string,
	hasText: boolean
): Entry[] {
	const typedWords = wordsOf( query );
	return entries
		.map( ( entry ) => ( {
			entry,
			...rate( termsOf( entry, hasText ), typedWords ),
		} ) )
		.filter( ( { score } ) => score > 0 )
		.sort( ( a, b ) => b.score - a.score )
		.map( ( { entry, wanted } ) => ( {
			...entry,
			look: () => entry.look( wanted ),
		} ) );
}

/** How the gallery's entries are laid out: in categories, each of one or more titled sections. */
import { __, _x } from '@wordpress/i18n';
import { groupLabels } from '../effect-labels';
import { blockText } from '../page/blocks';
import type { Entry } from './entries';
import type { Place, Target } from './look';
import { recentIds } from './recents';
import { FOR_FIGURES, SUGGESTIONS } from './suggestions';

export interface Section {
	title: string;
	entries: Entry[];
}

interface Category {
	label: string;
	sections: Section[];
}

const RECENTS_SHOWN = 3;
const FIGURE_LENGTH = 40;

const subtle = _x( 'Subtle', 'category of effects', 'letterplay' );
const lively = _x( 'Lively', 'category of effects', 'letterplay' );
const text = _x( 'Text', 'category of effects', 'letterplay' );

/** A group that is not here is a category by itself. */
const CATEGORY_OF: Partial< Record< string, string > > = {
	soft: subtle,
	masked: subtle,
	moving: lively,
	depth: lively,
	playful: lively,
	lettering: text,
	type: text,
	drawn: text,
	loops: _x( 'Loops', 'category of effects', 'letterplay' ),
	hover: _x( 'Hover', 'category of effects', 'letterplay' ),
};

/** A short text with a number in it, such as “1,250 clients”. */
const holdsFigure = ( { kind, clientId, length }: Target ) =>
	( kind === 'heading' || kind === 'text' ) &&
	length <= FIGURE_LENGTH &&
	/\p{Nd}{2}/u.test( blockText( clientId ) );

function suggestedIds( { targets, index }: Place ): string[] {
	const [ { kind, animations, hasPicture } ] = targets;
	if ( index > 0 && index >= animations.length ) {
		return SUGGESTIONS.furtherLayer;
	}
	const isMixed = targets.some( ( target ) => target.kind !== kind );
	const isGallery = kind === 'collection' && hasPicture;
	const own = isGallery ? 'picture' : kind;
	const ids = SUGGESTIONS[ isMixed ? 'other' : own ];
	return targets.every( holdsFigure )
		? [ ...new Set( [ ...FOR_FIGURES, ...ids ] ) ].slice( 0, ids.length )
		: ids;
}

function opening( place: Place, entries: Entry[], selected?: string ) {
	const named = ( ids: unknown[] ) =>
		[ ...new Set( ids ) ].flatMap(
			( id ) => entries.find( ( entry ) => entry.id === id ) ?? []
		);
	const suggested = named( suggestedIds( place ) );
	const presets = entries.filter( ( { group } ) => group === 'presets' );
	const recent = named( [ selected, ...recentIds( place.registry ) ] )
		.filter( ( entry ) => ! [ ...suggested, ...presets ].includes( entry ) )
		.slice( 0, RECENTS_SHOWN );
	return [
		{ title: __( 'Good on this block', 'letterplay' ), entries: suggested },
		{ title: __( 'Recent', 'letterplay' ), entries: recent },
		{ title: __( 'Your presets', 'letterplay' ), entries: presets },
	];
}

/** The first is what the gallery opens on. */
export function categoriesOf(
	place: Place,
	entries: Entry[],
	selected?: string
): Category[] {
	const byLabel = new Map< string, Section[] >( [
		[
			__( 'Suggested', 'letterplay' ),
			opening( place, entries, selected ),
		],
	] );
	for ( const [ group, title ] of Object.entries( groupLabels ) ) {
		const label = CATEGORY_OF[ group ] ?? title;
		const members = entries.filter( ( entry ) => entry.group === group );
		byLabel.set( label, [
			...( byLabel.get( label ) ?? [] ),
			{ title, entries: members },
		] );
	}
	return [ ...byLabel ]
		.map( ( [ label, sections ] ) => ( {
			label,
			sections: sections.filter( ( section ) => section.entries.length ),
		} ) )
		.filter( ( { sections } ) => sections.length );
}

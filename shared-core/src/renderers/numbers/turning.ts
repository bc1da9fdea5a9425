/* Plays a mechanism on the characters of a layer: from nothing, or from the text that a script has replaced. */
import type { Glyph } from '../../text/glyphs';
import type { PieceElement } from '../../text/types';
import type { Remembered, RememberingLayer } from '../../timeline/roles/memory';
import type { Canvas } from '../../timeline/roles/renderer';
import { keyframes } from '../keyframes';
import { columnsOf, type Column } from './columns';
import { eased } from './eased';
import { copyOf, reword } from './faces';
import { install, uninstall, type Mechanism, type Works } from './mechanism';

interface Drawn extends Glyph {
	node: HTMLElement;
}

type Place = Column< Remembered, Drawn >;

/** Shares of a turn. What leaves has gone before its neighbours glide into its place, and what is new waits for room. */
const GONE = 0.1;
const GLIDED = 0.7;
const ARRIVING = [ 0.1, 0.35 ];

function drawnOf( node: HTMLElement ): Drawn {
	const { text, box } = ( node as PieceElement ).piece;
	const { x, y, width, height } = box;
	return { node, text, x: x + width / 2, y: y + height / 2, width, height };
}

const textOf = ( glyphs: Glyph[] ) =>
	glyphs.map( ( { text } ) => text ).join( '' );

const stays = ( { glyph, sources }: Place ) =>
	textOf( sources ) === glyph.text && ! sources[ 0 ].showing;

/** From where it is now to where it was. */
function wayBack( place: Place ): [ number, number ] {
	const { glyph, sources } = place;
	const width = sources.reduce( ( sum, source ) => sum + source.width, 0 );
	const x = sources.reduce(
		( sum, source ) => sum + ( source.x * source.width ) / width,
		0
	);
	// Kerning is on a character's right, so one that stays is placed by its left.
	const kerning = stays( place ) ? ( glyph.width - width ) / 2 : 0;
	return width > 0
		? [ x + kerning - glyph.x, sources[ 0 ].y - glyph.y ]
		: [ 0, 0 ];
}

function glideOrArrive( { add, layer }: Canvas, place: Place ) {
	const { node } = place.glyph;
	const [ right, down ] = wayBack( place );
	if ( place.sources.length === 0 ) {
		const [ start, end ] = ARRIVING;
		const frames = [
			{ opacity: 0 },
			{ opacity: 0, offset: start },
			{ opacity: 1, offset: end },
			{ opacity: 1 },
		];
		return add( node, frames, 0 );
	}
	if ( Math.hypot( right, down ) > 0.1 ) {
		const frames = [
			{ translate: `${ right }px ${ down }px`, easing: layer.easing },
			{ translate: '0 0', offset: GLIDED },
			{ translate: '0 0' },
		];
		return add( node, frames, 0 );
	}
	return undefined;
}

/** What has no place in the new text is drawn once more, after the nearest character, to fade. */
function seeOff( { add, onClear }: Canvas, old: Remembered, all: Drawn[] ) {
	const distance = ( { x, y }: Glyph ) => Math.hypot( x - old.x, y - old.y );
	const model = all.reduce( ( a, b ) =>
		distance( a ) <= distance( b ) ? a : b
	);
	const copy = copyOf( model.node );
	const { left, top } = model.node.style;
	const right = old.x - old.width / 2 - ( model.x - model.width / 2 );
	reword( copy, old.showing?.text ?? old.text );
	copy.style.left = `calc(${ left } + ${ right }px)`;
	copy.style.top = `calc(${ top } + ${ old.y - model.y }px)`;
	model.node.after( copy );
	onClear( () => copy.remove() );
	add(
		copy,
		[ { opacity: 1 }, { opacity: 0, offset: GONE }, { opacity: 0 } ],
		0
	);
}

/** Builds the works of each place that turns. Fonts are all read before anything is written. */
function worksOf(
	{ layer }: Canvas,
	mechanism: Mechanism,
	places: Place[],
	isEntrance: boolean
): Array< Works | undefined > {
	const company = places.filter( ( place ) => ! stays( place ) ).length;
	return places.map( ( place ) => {
		const { glyph, sources, trend, leads } = place;
		const from = sources[ 0 ]?.showing ?? sources.at( 0 );
		return stays( place )
			? undefined
			: mechanism( {
					piece: glyph.node,
					text: glyph.text,
					from,
					way: layer.digitPath === 'short' ? 0 : trend,
					laps: isEntrance && ! leads,
					company,
					easing: layer.easing,
				} );
	} );
}

/** Gives the clock of its tracks. */
function run( canvas: Canvas, place: Place, works: Works, slot: number ) {
	install( place.glyph.node, works );
	canvas.onClear( () => uninstall( place.glyph.node ) );
	const [ clock ] = works.tracks.map( ( [ element, frames ] ) =>
		canvas.add( element, frames, slot )
	);
	return clock;
}

function enter( canvas: Canvas, mechanism: Mechanism, drawn: Drawn[] ): void {
	const places = columnsOf< Remembered, Drawn >( [], drawn );
	const all = worksOf( canvas, mechanism, places, true );
	keyframes( canvas );
	all.forEach(
		( works, index ) =>
			works && run( canvas, places[ index ], works, index )
	);
}

const progressOf = ( animation?: Animation ) =>
	animation?.effect?.getComputedTiming().progress ?? 1;

/** Gives what catches the characters as they are at some instant, for a change that comes before this one is over. */
function change(
	canvas: Canvas,
	mechanism: Mechanism,
	before: Remembered[],
	drawn: Drawn[]
): () => Remembered[] {
	const places = columnsOf( before, drawn );
	const all = worksOf( canvas, mechanism, places, false );
	const kept = new Set( places.flatMap( ( { sources } ) => sources ) );
	before
		.filter( ( old ) => ! kept.has( old ) )
		.forEach( ( old ) => seeOff( canvas, old, drawn ) );

	// Only those that turn take turns, so the first does not wait for the words before it.
	let slot = 0;
	const catchers = places.map( ( place, index ) => {
		const works = all[ index ];
		const glide = glideOrArrive( canvas, place );
		const clock = works && run( canvas, place, works, slot++ );
		return (): Remembered => {
			const { text, x, y, width, height } = place.glyph;
			const [ right, down ] = wayBack( place );
			const glided = Math.min( 1, progressOf( glide ) / GLIDED );
			const left =
				glided < 1 ? 1 - eased( canvas.layer.easing, glided ) : 0;
			const turned = progressOf( clock );
			return {
				text,
				x: x + right * left,
				y: y + down * left,
				width,
				height,
				showing: turned < 1 ? works?.showingAt( turned ) : undefined,
			};
		};
	} );
	return () => catchers.map( ( catchOne ) => catchOne() );
}

/** Words, lines and whole blocks have no characters to turn, and play the effect's keyframes. */
export const turning =
	( mechanism: Mechanism ) =>
	( canvas: Canvas ): void => {
		const { layer, targets, onClear } = canvas;
		if ( layer.unit !== 'chars' || ! ( 'piece' in targets[ 0 ] ) ) {
			return keyframes( canvas );
		}
		const drawn = targets.map( drawnOf );
		const { memory }: RememberingLayer = layer;
		if ( ! memory ) {
			return enter( canvas, mechanism, drawn );
		}
		memory.catchMoving = change( canvas, mechanism, memory.before, drawn );
		onClear( () => delete memory.catchMoving );
	};

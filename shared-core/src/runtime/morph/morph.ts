import { windowOf } from '../../environment/window';
import type { Values } from '../../schema/schema';
import type { morphFields } from '../../schema/morph';
import { morphParts } from './own-parts';
import { MorphPlayer, type MorphEvent } from './player';
import { resolveMorph, type Labels } from '../../schema/resolve-morph';
import { phraseIn, stackedPhrases } from '../../renderers/morph/phrases';
import { sentencesOf, showSentence } from '../../renderers/morph/sentences';
import {
	createSentences,
	createStage,
	type Text,
} from '../../renderers/morph/stage';

/** Strings are text, never markup. Without `phrases`, each child element is one, or else the whole content is. */
export type MorphOptions = Values< typeof morphFields > &
	Partial< Text > & { labels?: Partial< Labels > };

export interface Morph {
	play: () => void;
	/** A transition that is under way still lands. */
	pause: () => void;
	/** Each resolves when the letters have landed, or the morph is destroyed. */
	next: () => Promise< void >;
	prev: () => Promise< void >;
	goTo: ( index: number ) => Promise< void >;
	destroy: () => void;
	readonly current: number;
	readonly total: number;
	readonly playing: boolean;
	/** Takes a new phrase or list, and morphs to its first. */
	setText: ( text: string | Node | ( string | Node )[] ) => Promise< void >;
	/** Returns the function that stops listening. */
	on: (
		name: MorphEvent,
		listener: ( change: { from: number; to: number } ) => void
	) => () => void;
}

function ownPhrases( element: HTMLElement ): Node[] {
	const contentOf = ( parent: Element ) => {
		const range = element.ownerDocument.createRange();
		range.selectNodeContents( parent );
		return range.cloneContents();
	};
	const hasOwnText = [ ...element.childNodes ].some(
		( node ) => node.nodeType === node.TEXT_NODE && node.textContent?.trim()
	);
	return ( hasOwnText ? [ element ] : [ ...element.children ] ).map(
		contentOf
	);
}

/** Through `cssText`, since a content security policy may forbid setting the attribute. */
function restoreStyle( element: HTMLElement, style: string | null ): void {
	element.style.cssText = style ?? '';
	if ( ! element.getAttribute( 'style' ) ) {
		element.removeAttribute( 'style' );
	}
}

/** Turns an element into phrases that morph. Its own nodes wait aside until `destroy()`. */
export function morph(
	element: HTMLElement,
	options: MorphOptions = {}
): Morph {
	const document = element.ownerDocument;
	const original = [ ...element.childNodes ];
	const style = element.getAttribute( 'style' );
	const stage = createStage( document, {
		...options,
		phrases: options.phrases ?? ownPhrases( element ),
	} );
	const isInline =
		windowOf( element ).getComputedStyle( element ).display === 'inline';
	if ( isInline ) {
		element.style.display = 'inline-grid';
	}
	element.replaceChildren( stage );

	const player = new MorphPlayer(
		stackedPhrases( stage ),
		resolveMorph( options, options.labels ),
		morphParts
	);
	let latest = sentencesOf( stage );
	let shown = latest[ 0 ];
	const stops = new Set< () => void >();

	const on: Morph[ 'on' ] = ( name, listener ) => {
		const type = `letterplay:morph-${ name }`;
		const relay = ( event: Event ) => {
			if ( event.target === element ) {
				listener( ( event as CustomEvent ).detail );
			}
		};
		const stop = () => {
			stops.delete( stop );
			element.removeEventListener( type, relay );
		};
		element.addEventListener( type, relay );
		stops.add( stop );
		return stop;
	};
	const dropOldSentences = ( kept?: HTMLElement ) =>
		sentencesOf( stage )
			.filter( ( old ) => old !== kept && ! latest.includes( old ) )
			.forEach( ( old ) => old.remove() );
	on( 'change', ( { to } ) => {
		shown = latest[ to ];
	} );
	on( 'after', () => dropOldSentences() );

	return {
		on,
		play: () => player.ask( true ),
		pause: () => player.ask( false ),
		next: () => player.step( 1, true ),
		prev: () => player.step( -1, true ),
		goTo: ( index ) => player.goTo( index, true ),
		get current() {
			return player.current;
		},
		get total() {
			return latest.length;
		},
		get playing() {
			return player.isPlaying;
		},
		setText( text ) {
			latest = createSentences( document, {
				...options,
				phrases: [ text ].flat(),
			} );
			stage.append( ...latest );
			showSentence( shown );
			const leaving = shown;
			const landed = player.replace( latest.map( phraseIn ) );
			dropOldSentences( leaving );
			return landed;
		},
		destroy() {
			if ( stage.parentNode === element ) {
				element.replaceChildren( ...original );
				if ( isInline ) {
					restoreStyle( element, style );
				}
			}
			player.destroy();
			stops.forEach( ( stop ) => stop() );
		},
	};
}

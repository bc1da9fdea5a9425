import { mayMove } from '../environment/stillness';
import { leaveNote, readNote, takeNote } from './hand-over';
import { all, FLYING, isOnScreen, skipEntrances } from './travellers';

/** How to find what glides from a listing to a post. */
export interface Posts {
	/** A selector for each view transition name. */
	parts: Record< string, string >;
	/** The post that a part belongs to; the page's own, for the body. */
	postOf: ( part: Element ) => string | undefined;
}

/** What the page before this one sent gliding. */
interface Sent {
	post?: string;
	names: string[];
}

/** Elements by view transition name. A name must be unique, though a post may be listed twice. */
type Gliders = Map< string, HTMLElement >;

const KEY = 'letterplay-gliding';
const NAMED = '[data-letterplay-glide]';

const lettersFly = ( part: Element ) =>
	part.matches( `[${ FLYING }],:has([${ FLYING }])` );

/** Whether a transition goes ahead. It does not while the visitor has paused animations. */
function mayPlay( transition: ViewTransition ): boolean {
	// Skipping, which the browser may do too, rejects this.
	transition.ready.catch( () => {} );
	const isAllowed = mayMove( document.body );
	if ( ! isAllowed ) {
		transition.skipTransition();
	}
	return isAllowed;
}

function nameFor(
	transition: ViewTransition,
	{ style }: HTMLElement,
	name: string
): void {
	if ( ! style.viewTransitionName ) {
		const unname = () => ( style.viewTransitionName = '' );
		style.viewTransitionName = name;
		transition.finished.then( unname, unname );
	}
}

/**
 * Adds to the stylesheet's transition between pages: a post's title and image
 * glide, so do blocks that share a name, and the visitor's pause is kept.
 * It must run in the head.
 */
export function pageTransitions( { parts, postOf }: Posts ): () => void {
	const listeners = new AbortController();
	const { signal } = listeners;

	function findGliders( post?: string ): Gliders {
		const gliders: Gliders = new Map();
		const isOfPost = ( part: Element ) => post && postOf( part ) === post;

		// A listing repeats a name for each of its posts, so the post in question goes first.
		const blocks = all( NAMED ).filter( isOnScreen );
		for ( const block of [ ...blocks.filter( isOfPost ), ...blocks ] ) {
			const name = `letterplay-block-${ block.dataset.letterplayGlide }`;
			gliders.set( name, gliders.get( name ) ?? block );
		}
		for ( const [ name, selector ] of Object.entries( parts ) ) {
			const part = all( selector ).filter( isOfPost ).find( isOnScreen );
			if ( part && ! lettersFly( part ) ) {
				gliders.set( name, part );
			}
		}
		return gliders;
	}

	function leave( { viewTransition, activation }: PageSwapEvent ) {
		if ( ! viewTransition || ! mayPlay( viewTransition ) ) {
			return;
		}
		const address = activation?.entry.url?.split( '#' )[ 0 ];
		const linked = all( [ ...Object.values( parts ), NAMED ].join() ).find(
			( part ) =>
				( part.closest( 'a' ) ?? part.querySelector( 'a' ) )?.href ===
				address
		);
		const post = postOf( linked ?? document.body );
		const gliders = findGliders( post );
		gliders.forEach( ( part, name ) =>
			nameFor( viewTransition, part, name )
		);
		leaveNote( KEY, { post, names: [ ...gliders.keys() ] } satisfies Sent );
	}

	function arrive( { viewTransition }: PageRevealEvent ) {
		const sent = takeNote< Sent >( KEY );
		if ( ! viewTransition || ! mayPlay( viewTransition ) ) {
			return;
		}
		findGliders( sent?.post ).forEach( ( part, name ) => {
			if ( sent?.names.includes( name ) ) {
				skipEntrances( part );
				nameFor( viewTransition, part, name );
			}
		} );
	}

	if ( readNote< Sent >( KEY )?.names.length ) {
		// Holds the first frame until what glides is parsed. The page has this id at its foot.
		const link = document.createElement( 'link' );
		link.rel = 'expect';
		link.href = '#letterplay-parsed';
		link.setAttribute( 'blocking', 'render' );
		document.head.append( link );
	}
	addEventListener( 'pageswap', leave, { signal } );
	addEventListener( 'pagereveal', arrive, { signal } );
	return () => listeners.abort();
}

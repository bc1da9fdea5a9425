import { mayMove } from '../environment/stillness';

/** How to find what glides from a listing to a post. */
export interface Posts {
	/** A selector for each view transition name. */
	parts: Record< string, string >;
	/** The post that a part belongs to; the page's own, for the body. */
	postOf: ( part: Element ) => string | undefined;
}

const KEY = 'letterplay-post';

/** The post that the page before this one sent gliding. With `post`, also replaces it. */
function handOver( post?: string ): string | null | undefined {
	try {
		const last = sessionStorage.getItem( KEY );
		if ( post ) {
			sessionStorage.setItem( KEY, post );
		} else if ( post === '' ) {
			sessionStorage.removeItem( KEY );
		}
		return last;
	} catch {
		// Without storage, only the page as a whole moves.
	}
}

const all = ( selector: string ) => [
	...document.querySelectorAll< HTMLElement >( selector ),
];

function isOnScreen( element: Element ): boolean {
	const { top, bottom } = element.getBoundingClientRect();
	return bottom > 0 && top < innerHeight;
}

/**
 * Adds to the stylesheet's transition between pages: a post's title and image
 * glide, and the visitor's pause is kept. It must run in the head.
 */
export function pageTransitions( { parts, postOf }: Posts ): () => void {
	const listeners = new AbortController();
	const { signal } = listeners;

	// A name must be unique, and a post may be listed twice, so only one of each part gets it.
	function begin( transition: ViewTransition, post?: string | null ) {
		// Skipping, which the browser may do too, rejects this.
		transition.ready.catch( () => {} );
		if ( ! mayMove( document.body ) ) {
			return transition.skipTransition();
		}
		for ( const [ name, selector ] of Object.entries( parts ) ) {
			const style = all( selector ).find(
				( part ) =>
					post && postOf( part ) === post && isOnScreen( part )
			)?.style;
			if ( style && ! style.viewTransitionName ) {
				const unname = () => ( style.viewTransitionName = '' );
				style.viewTransitionName = name;
				transition.finished.then( unname, unname );
			}
		}
	}

	function leave( { viewTransition, activation }: PageSwapEvent ) {
		if ( viewTransition ) {
			const address = activation?.entry.url?.split( '#' )[ 0 ];
			const linked = all( Object.values( parts ).join() ).find(
				( part ) =>
					( part.closest( 'a' ) ?? part.querySelector( 'a' ) )
						?.href === address
			);
			const post = postOf( linked ?? document.body );
			handOver( post ?? '' );
			begin( viewTransition, post );
		}
	}

	function arrive( { viewTransition }: PageRevealEvent ) {
		const post = handOver( '' );
		if ( viewTransition ) {
			begin( viewTransition, post );
		}
	}

	if ( handOver() ) {
		// Holds the first frame until the post is parsed. The page has this id at its foot.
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

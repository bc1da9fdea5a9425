import { mayMove } from '../../environment/stillness';
import { leaveNote, readNote, takeNote } from '../hand-over';
import { all, FLYING, isOnScreen } from '../travellers';
import { fly } from './fly';
import { lettersOf, type Letter } from './letters';

/** Where letters take off and land. */
interface Selectors {
	/** The page's own heading: the first that matches. */
	heading: string;
	/** A post's title in a listing. */
	titleLink: string;
}

interface Departure {
	letters: Letter[];
	/** The two pages' addresses. */
	from: string;
	to: string;
	isBack: boolean;
	time: number;
}

const KEY = 'letterplay-letters';
/** Holds the index of the last link that letters left, for their way back. */
const LINK_KEY = 'letterplay-letters-link';

/** Milliseconds from leaving one page to showing the next, after which the eye has lost the letters. */
const LATE = 1500;
/** How long after its first frame a page may take to show their places. */
const PATIENCE = 250;

/** Without its fragment and the last slash, which WordPress adds by a redirect. */
const pageAt = ( address: string ) => address.replace( /\/?(#.*)?$/, '' );

const hasText = ( link: Element ) => link.textContent?.trim();

/**
 * Flies the letters of a link to the next page's heading, and home again on Back.
 * It holds up neither page: where they are not ready, nothing flies. It must run in the head.
 */
export function flyingLetters( { heading, titleLink }: Selectors ): void {
	let clicked: HTMLAnchorElement | undefined;

	const findHeading = () => all( heading ).slice( 0, 1 ).find( isOnScreen );

	/** A post's title stands in for its picture and its "Read more". */
	function findLink( page: string, preferred?: HTMLAnchorElement ) {
		const links = all< HTMLAnchorElement >( 'a[href]:not(svg *)' ).filter(
			( link ) =>
				pageAt( link.href ) === page &&
				hasText( link ) &&
				isOnScreen( link )
		);
		const titles = links.filter( ( link ) => link.matches( titleLink ) );
		const best = titles.length ? titles : links;
		return best.find( ( link ) => link === preferred ) ?? best[ 0 ];
	}

	function leave( { activation, viewTransition }: PageSwapEvent ) {
		const from = pageAt( location.href );
		const to = pageAt( activation?.entry.url ?? from );
		if ( ! activation || to === from || ! mayMove( document.body ) ) {
			return;
		}
		const isTraversal = activation.navigationType === 'traverse';
		const isBack =
			isTraversal &&
			activation.entry.index < Number( activation.from?.index );
		const isByLink = pageAt( String( clicked?.href ) ) === to;
		if ( ! isTraversal && ! isByLink ) {
			return;
		}
		const source = isBack ? findHeading() : findLink( to, clicked );
		const letters = source ? lettersOf( source ) : [];
		if ( ! source || ! letters.length ) {
			return;
		}
		const time = Date.now();
		leaveNote( KEY, {
			letters,
			from,
			to,
			isBack,
			time,
		} satisfies Departure );
		if ( ! isBack ) {
			leaveNote( LINK_KEY, all( 'a' ).indexOf( source ) );
		}
		if ( viewTransition ) {
			// The picture of this page, which the transition shows, must not keep the letters.
			const show = () => source.removeAttribute( FLYING );
			source.setAttribute( FLYING, '' );
			addEventListener( 'pagehide', show, { once: true } );
		}
	}

	function arrive() {
		const departure = takeNote< Departure >( KEY );
		const shownAt = Date.now();
		if (
			departure?.to !== pageAt( location.href ) ||
			shownAt - departure.time > LATE ||
			! mayMove( document.documentElement )
		) {
			return;
		}
		const { letters, from, isBack } = departure;
		const lastLink = readNote< number >( LINK_KEY ) ?? -1;

		// This runs before each paint, so text that the visitor has seen is never taken away.
		function look() {
			if ( Date.now() - shownAt > PATIENCE ) {
				return;
			}
			const target = isBack
				? findLink( from, all< HTMLAnchorElement >( 'a' )[ lastLink ] )
				: findHeading();
			if ( target ) {
				fly( letters, target );
			} else {
				requestAnimationFrame( look );
			}
		}
		look();
	}

	function noteClick( event: Event ) {
		clicked = event
			.composedPath()
			.find( ( target ) => target instanceof HTMLAnchorElement );
	}

	addEventListener( 'click', noteClick, true );
	addEventListener( 'pageswap', leave );
	addEventListener( 'pagereveal', arrive );
}

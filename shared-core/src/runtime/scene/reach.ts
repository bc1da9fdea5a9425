import { listen } from '../../environment/listen';
import type { Arrangement, Boxes } from './arrangement';

interface Traveller {
	progress: () => number;
	goTo: ( progress: number ) => void;
}

/** Scrolls the page to whatever Tab, an anchor or find-in-page reaches in a scene. */
export function keepInReach(
	{ stage, items }: Boxes,
	{ progressOf, sideways }: Arrangement,
	{ progress, goTo }: Traveller,
	signal: AbortSignal
): void {
	const page = stage.ownerDocument;
	const rest = () =>
		stage.scrollTo( { left: sideways?.rest, top: 0, behavior: 'instant' } );

	function isInSight( element: Element, item: Element ) {
		const { x, y, width, height } = element.getBoundingClientRect();
		return item.contains(
			page.elementFromPoint( x + width / 2, y + height / 2 )
		);
	}

	function bring( element?: Element | null ) {
		const index = items.findIndex( ( item ) =>
			item.contains( element ?? null )
		);
		if ( element && progressOf && index >= 0 ) {
			// After the browser's own scrolling, which this overrules.
			requestAnimationFrame( () => {
				if (
					! signal.aborted &&
					! isInSight( element, items[ index ] )
				) {
					goTo( progressOf( element, index ) );
				}
			} );
		}
	}

	function bringSelected() {
		const selection = page.getSelection();
		const element = selection?.anchorNode?.parentElement;
		// What is under the pointer is being selected by hand.
		if ( ! selection?.isCollapsed && ! element?.matches( ':hover' ) ) {
			bring( element );
		}
	}

	const bringTarget = () => bring( stage.querySelector( ':target' ) );
	listen(
		stage,
		'focusin',
		() => bring( stage.querySelector( ':focus-visible' ) ),
		signal
	);
	listen( window, [ 'hashchange', 'load' ], bringTarget, signal );
	// A link to the anchor that the page is at already changes no hash.
	const onClick = ( { target }: Event ) =>
		( target as Element ).closest?.( 'a' )?.href === page.URL &&
		bringTarget();
	listen( page, 'click', onClick, signal );
	listen( page, 'selectionchange', bringSelected, signal );

	// Find-in-page has no event, but it scrolls the stage, which a visitor cannot.
	if ( sideways ) {
		const onScroll = () => {
			const pixels = stage.scrollLeft - sideways.rest;
			if ( Math.abs( pixels ) > 2 ) {
				rest();
				goTo( sideways.progressAfter( pixels, progress() ) );
			}
		};
		rest();
		listen( stage, 'scroll', onScroll, signal );
	}
}

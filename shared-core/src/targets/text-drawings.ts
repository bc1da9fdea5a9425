import { drawText } from '../text/draw';
import type { Cut, CutOptions, Measured, Unit } from '../text/types';
import { watchText } from '../text/watch';
import type { TypographySource } from '../timeline/roles/targets';
import { suspend } from '../timeline/suspend';
import type { Timeline } from '../timeline/timeline';
import { fetchTypographyFor, measureWith } from './text-cutting';

/** The layers of an element share one drawing of its text, with their units nested. */
interface Drawing {
	cut: Cut;
	maskedUnits: Unit[];
	/** Keeps the drawing for as long as the timeline is drawn. */
	lendTo: ( timeline: Timeline ) => void;
	/** Fetches what follows the page's changing looks, if the page lacks it. */
	followLooks: () => void;
}

const drawings = new WeakMap< Element, Drawing >();

function draw( measured: Measured, source: TypographySource ): Drawing {
	const { host, options } = measured;
	const users = new Set< Timeline >();
	// The last user to let go erases the drawing, so all let go before any draws again.
	const redraw = () =>
		[ ...users ]
			.map( ( user ) =>
				suspend( user, source.parts.steering?.followPosition )
			)
			.forEach( ( resume ) => resume() );

	// Both read the layout, which drawing would make stale.
	const stopWatching = watchText( [ host ], redraw );
	// Under a mount's style sheet the text's own looks cannot be read.
	const stopFollowing = options.mount
		? undefined
		: source.parts.looks?.( [ host ], redraw );
	const hasPieces = measured.layer.children?.length;
	if ( ! hasPieces ) {
		fetchTypographyFor( host, options, source )?.then(
			() => source.parts.typography && redraw()
		);
	}

	const cut = drawText( measured );
	const drawing: Drawing = {
		cut,
		maskedUnits: options.mask ?? [],
		followLooks() {
			if ( ! source.parts.looks ) {
				source
					.load( 'looks' )
					.then( () => source.parts.looks && redraw() );
			}
		},
		lendTo( timeline ) {
			users.add( timeline );
			timeline.onErase( () => {
				if ( users.delete( timeline ) && users.size === 0 ) {
					drawings.delete( host );
					stopWatching();
					stopFollowing?.();
					cut.revert();
				}
			} );
		},
	};
	drawings.set( host, drawing );
	return drawing;
}

/** The drawing of each element's text, lent to a timeline. All are measured before any is drawn. */
export function borrowDrawings(
	hosts: HTMLElement[],
	options: CutOptions,
	source: TypographySource,
	timeline: Timeline
): Drawing[] {
	return hosts
		.map(
			( host ) =>
				drawings.get( host ) ?? measureWith( host, options, source )
		)
		.map( ( found ) => {
			const drawing = 'cut' in found ? found : draw( found, source );
			drawing.lendTo( timeline );
			return drawing;
		} );
}

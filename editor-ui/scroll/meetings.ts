/** The moments, in words, at which a layer that follows a block starts and ends. */
import { __, sprintf } from '@wordpress/i18n';
import type { Meeting } from '../../shared-core/src/timeline/roles/driver';
import type { Patch } from '../layers/edit';
import { scrollAxis } from '../tracks/scroll-axis';

/** By the line of the block, then the line of the screen, each in percent from the top. */
const LABELS: Record< string, string > = {
	'0 100': __( 'Its top reaches the bottom', 'letterplay' ),
	'0 75': __( 'Its top is a quarter up', 'letterplay' ),
	'40 60': __( 'It is well in view', 'letterplay' ),
	'0 50': __( 'Its top reaches the middle', 'letterplay' ),
	'0 0': __( 'Its top reaches the top', 'letterplay' ),
	'50 100': __( 'Its middle reaches the bottom', 'letterplay' ),
	'50 50': __( 'Its middle reaches the middle', 'letterplay' ),
	'50 0': __( 'Its middle reaches the top', 'letterplay' ),
	'100 100': __( 'Its bottom reaches the bottom', 'letterplay' ),
	'100 50': __( 'Its bottom reaches the middle', 'letterplay' ),
	'100 0': __( 'Its bottom reaches the top', 'letterplay' ),
};

export const keyOf = ( { element, screen }: Meeting ) =>
	`${ element } ${ screen }`;

/** The named moments, and the current one if it has no name. */
export const choicesWith = ( current: Meeting ) => ( {
	...LABELS,
	[ keyOf( current ) ]:
		LABELS[ keyOf( current ) ] ??
		sprintf(
			/* translators: 1: A percentage of a block's height. 2: A percentage of the screen's. */
			__( '%1$s down it is %2$s down the screen', 'letterplay' ),
			scrollAxis.format( current.element ),
			scrollAxis.format( current.screen )
		),
} );

/** What `scrollStart` and `scrollEnd` can say is stored as those. */
export function patchFor( end: 'start' | 'end', key: string ): Patch {
	const [ element, screen ] = key.split( ' ' ).map( Number );
	const [ percent, meeting ] =
		element + screen === 100
			? [ element, undefined ]
			: [ undefined, { element, screen } ];
	return end === 'start'
		? { scrollStart: percent, scrollFrom: meeting }
		: { scrollEnd: percent, scrollTo: meeting };
}

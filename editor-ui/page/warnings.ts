import { __, sprintf } from '@wordpress/i18n';
import { MAX_PIECES } from '../../shared-core/src/schema/limits';
import type { Layer } from '../../shared-core/src/schema/resolve';
import { traitsOf } from '../../shared-core/src/schema/triggers';
import { NUMBER } from '../../shared-core/src/renderers/paint/numbers';
import { aboutFamily } from '../layers/catalogue';
import { secondsLabel, unitLabels } from '../layers/labels';
import { playsUnprompted, viewOf } from '../layers/view';
import { missingAxes } from './font-axes';
import type { Span } from './schedule';

const FIRST_SCREEN = 800;
const SLOW_HERO = 2500;

interface Facts {
	layer: Layer;
	span: Span;
	/** The unit that it will really move in. */
	unit: Layer[ 'unit' ];
	element: HTMLElement | null;
	canSplit: boolean;
}

function isInFirstScreen( element: HTMLElement | null ): boolean {
	const page = element?.closest( '.is-root-container' );
	return (
		!! element &&
		!! page &&
		element.getBoundingClientRect().top - page.getBoundingClientRect().top <
			FIRST_SCREEN
	);
}

const aboutPieces = ( { layer, unit }: Facts ) =>
	unit &&
	unit !== layer.unit &&
	sprintf(
		/* translators: 1: A number. 2: A unit of text, such as Words. */
		__(
			'More than %1$s pieces would be slow, so this animates by a larger unit: %2$s.',
			'letterplay'
		),
		MAX_PIECES.toLocaleString(),
		unitLabels[ unit ]
	);

const aboutSequence = ( { layer, span: { fault } }: Facts ) =>
	fault &&
	// Nothing is missing before something has been chosen.
	layer.source &&
	{
		missing:
			traitsOf( layer.trigger ).plays === 'by-itself' ||
			layer.trigger === 'click'
				? __(
						'What this waits for is not on the page, so it plays when it comes into view.',
						'letterplay'
					)
				: __(
						'The block that this follows is not on the page, so it follows its own.',
						'letterplay'
					),
		cycle: __(
			'This is in a circle of animations that wait for each other, so the order is lost.',
			'letterplay'
		),
	}[ fault ];

const aboutSlowness = ( { layer, span, element }: Facts ) =>
	layer.form === 'entrance' &&
	traitsOf( layer.trigger ).plays === 'by-itself' &&
	! layer.repeat &&
	span.end > SLOW_HERO &&
	isInFirstScreen( element ) &&
	sprintf(
		/* translators: %s: A length of time, such as 3 s. */
		__(
			'This is at the top of the page and takes %s to appear. Visitors may not wait.',
			'letterplay'
		),
		secondsLabel( span.end )
	);

const aboutVanishing = ( { layer }: Facts ) =>
	layer.form === 'exit' &&
	playsUnprompted( layer ) &&
	! layer.repeat &&
	__(
		'This hides the block as soon as it is seen. Scrolling or a click may suit it better.',
		'letterplay'
	);

/** Some effects draw on one kind of content, which may have been pasted or edited away. */
function aboutContent( {
	layer: { painter, effect },
	element,
	canSplit,
}: Facts ) {
	if ( ! element ) {
		return false;
	}
	if ( painter === 'draw' && ! element.querySelector( 'svg' ) ) {
		return __(
			'This block has no SVG drawing, so it only fades.',
			'letterplay'
		);
	}
	if (
		! canSplit &&
		aboutFamily( viewOf( { effect } ).effect.family ).textOnly
	) {
		return __(
			'This effect is for text, and does not suit this block.',
			'letterplay'
		);
	}
	return (
		( painter === 'count' || painter === 'odometer' ) &&
		! NUMBER.test( element.textContent ) &&
		__( 'This block has no number to count.', 'letterplay' )
	);
}

/** The font or the unit may have changed since the effect was picked. */
function aboutType( { layer, element }: Facts ) {
	if ( ! element || ! layer.needs.includes( 'type' ) ) {
		return false;
	}
	if ( ! layer.needs.includes( 'split' ) ) {
		return __(
			'The type changes only when it animates by letters, words or lines.',
			'letterplay'
		);
	}
	return (
		missingAxes( element, layer.keyframes ).length > 0 &&
		__(
			'This font cannot change as the effect asks. Choose a variable font, or another effect.',
			'letterplay'
		)
	);
}

export const warningsOf = ( facts: Facts ): string[] =>
	[
		aboutContent,
		aboutType,
		aboutPieces,
		aboutSequence,
		aboutSlowness,
		aboutVanishing,
	].flatMap( ( check ) => check( facts ) || [] );

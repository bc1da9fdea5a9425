import { __, sprintf } from '@wordpress/i18n';
import { effectLabel, triggerLabels, unitLabels } from '../layers/labels';
import { viewOf } from '../layers/view';
import type { Stored } from '../stored/record';

/** The kinds that plugin/includes/motion-styles/kinds.php tells apart. */
export const kindLabels: Record< string, string > = {
	headings: __( 'Headings and titles', 'letterplay' ),
	numbers: __( 'Figures that stand alone', 'letterplay' ),
	pictures: __( 'Pictures', 'letterplay' ),
	backgrounds: __( 'Background pictures', 'letterplay' ),
	cards: __( 'Columns, grids and galleries', 'letterplay' ),
	buttons: __( 'Buttons of any kind', 'letterplay' ),
	any: __( 'Any block', 'letterplay' ),
};

export const levelLabel = ( level: number ) =>
	sprintf(
		/* translators: %d: The level of a heading. */
		__( 'H%d', 'letterplay' ),
		level
	);

function layerSummary( layer: Stored ): string {
	const { effect, values } = viewOf( layer );
	return sprintf(
		/* translators: 1: An effect, such as Fade. 2: What moves or when, such as Lines or On hover. */
		__( '%1$s · %2$s', 'letterplay' ),
		effectLabel( effect ),
		values.unit
			? unitLabels[ values.unit ]
			: triggerLabels[ values.trigger ]
	);
}

export const animationsSummary = ( animations: Stored[] ): string =>
	animations.map( layerSummary ).join( ' + ' ) ||
	__( 'Keep still', 'letterplay' );

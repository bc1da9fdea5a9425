import { Path, SVG } from '@wordpress/components';
import {
	buttonKindOf,
	ICONS,
} from '../../shared-core/src/runtime/morph/button-kind';
import { resolveMorph } from '../../shared-core/src/schema/resolve-morph';
import { isBlank, type MorphAttributes } from './attributes';

/** Shows the Pause or Next button where visitors will get one. */
export function ButtonSample( {
	attributes,
}: {
	attributes: MorphAttributes;
} ) {
	const total = attributes.phrases.filter(
		( html ) => ! isBlank( html )
	).length;
	const kind =
		total > 1 && buttonKindOf( resolveMorph( attributes.options ), total );
	return (
		kind && (
			<span className="letterplay-morph-edit__button">
				<SVG viewBox="0 0 24 24" width={ 24 } height={ 24 }>
					<Path d={ ICONS[ kind ] } />
				</SVG>
			</span>
		)
	);
}

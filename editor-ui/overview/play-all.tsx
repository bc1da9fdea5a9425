import { Button } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { traitsOf } from '../../shared-core/src/schema/triggers';
import { playIcon, stopIcon } from '../icons';
import { allMorphs } from '../morph/use-preview';
import { tracksOnOneClock } from '../page/sequences';
import type { SurveyedLayer } from '../page/survey';
import { useSession } from '../preview/player';
import { startPreview, type Track } from '../preview/session';

/** Plays all that needs nothing of the visitor. */
export function PlayAll( { layers }: { layers: SurveyedLayer[] } ) {
	// A preview is known by its tracks, so a change of a block's text must not renew them.
	const asJson = JSON.stringify(
		tracksOnOneClock(
			layers.filter(
				( { layer } ) => traitsOf( layer.trigger ).plays === 'by-itself'
			)
		)
	);
	const tracks = useMemo< Track[] >( () => JSON.parse( asJson ), [ asJson ] );
	const session = useSession( tracks );

	function toggle() {
		if ( session ) {
			session.stop();
		} else {
			startPreview( tracks );
		}
		allMorphs.set( { shouldPlay: ! session } );
	}

	return (
		<Button
			size="compact"
			variant="secondary"
			icon={ session ? stopIcon : playIcon }
			onClick={ toggle }
		>
			{ session
				? __( 'Stop preview', 'letterplay' )
				: __( 'Play all', 'letterplay' ) }
		</Button>
	);
}

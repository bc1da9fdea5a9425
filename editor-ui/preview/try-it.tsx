import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useSession } from './player';
import { canRehearse, startRehearsal } from './rehearsal';
import type { Track } from './session';

/** For a block that answers the visitor: has the canvas answer the author in the same way. */
export function TryIt( { tracks }: { tracks: Track[] } ) {
	const session = useSession( tracks );
	const isTrying = !! session?.isRehearsal;
	if ( ! tracks[ 0 ].layers.some( canRehearse ) ) {
		return null;
	}
	return (
		<div className="letterplay-rows">
			<Button
				className="letterplay-try"
				size="compact"
				variant="secondary"
				isPressed={ isTrying }
				onClick={ () =>
					isTrying ? session.stop() : startRehearsal( tracks )
				}
			>
				{ __( 'Try it on the page', 'letterplay' ) }
			</Button>
			{ isTrying && (
				<p className="letterplay-help" role="status">
					{ __(
						'The block now answers you as it will a visitor, until you go on editing.',
						'letterplay'
					) }
				</p>
			) }
		</div>
	);
}

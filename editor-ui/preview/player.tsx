import { Button, RangeControl } from '@wordpress/components';
import { useEffect, useState, useSyncExternalStore } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { modernSize } from '../controls/shared';
import { playIcon, stopIcon } from '../icons';
import { ReducedMotionNotice } from './reduced-motion';
import {
	currentSession,
	startPreview,
	type Session,
	type Track,
} from './session';

/** The session that shows these tracks, if one is on the canvas. */
export const useSession = ( tracks: Track[] ) =>
	useSyncExternalStore( currentSession.subscribe, () => {
		const session = currentSession.get();
		return session?.tracks === tracks ? session : undefined;
	} );

function usePercent( session?: Session ) {
	const [ percent, setPercent ] = useState( 0 );
	useEffect( () => {
		let frame = 0;
		const follow = () => {
			setPercent( Math.round( 100 * ( session?.progress?.() ?? 0 ) ) );
			frame = session?.progress
				? window.requestAnimationFrame( follow )
				: 0;
		};
		follow();
		return () => window.cancelAnimationFrame( frame );
	}, [ session ] );
	return [ percent, setPercent ] as const;
}

export function Player( {
	tracks,
	label,
}: {
	tracks: Track[];
	label: string;
} ) {
	const shown = useSession( tracks );
	const session = shown?.isRehearsal ? undefined : shown;
	const [ percent, setPercent ] = usePercent( session );
	// The session that the scrubber is holding still.
	const [ held, setHeld ] = useState< Session >();
	const isPlaying = !! session && session !== held;

	function toggle() {
		if ( isPlaying ) {
			session.stop();
		} else {
			startPreview( tracks );
		}
	}

	function scrub( to = 0 ) {
		const scrubbed = session ?? startPreview( tracks );
		scrubbed?.seek?.( to / 100 );
		setHeld( scrubbed );
		setPercent( to );
	}

	return (
		<>
			<ReducedMotionNotice onPreview={ () => startPreview( tracks ) } />
			<div className="letterplay-player">
				<Button
					size="compact"
					variant="primary"
					icon={ isPlaying ? stopIcon : playIcon }
					label={
						isPlaying ? __( 'Stop preview', 'letterplay' ) : label
					}
					onClick={ toggle }
				/>
				<RangeControl
					{ ...modernSize }
					hideLabelFromVision
					label={ __( 'Preview position', 'letterplay' ) }
					withInputField={ false }
					showTooltip={ false }
					min={ 0 }
					max={ 100 }
					value={ percent }
					onChange={ scrub }
					onBlur={ () => held?.stop() }
				/>
			</div>
		</>
	);
}

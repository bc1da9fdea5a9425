import { useEffect, useMemo, useRef } from '@wordpress/element';
import { playableLayers } from '../layers/view';
import type { PageBlock } from '../page/blocks';
import { useMayAutoplay } from './reduced-motion';
import { currentSession, previewSoon, type Track } from './session';

const isInText = ( { activeElement }: Document ): boolean => {
	const inner = ( activeElement as HTMLIFrameElement | null )
		?.contentDocument;
	return inner
		? isInText( inner )
		: !! ( activeElement as HTMLElement | null )?.isContentEditable;
};

/** Plays a block's animation after each change to it, and gives what a player needs to play it again. */
export function useLivePreview( { clientId, animations }: PageBlock ): Track[] {
	const mayAutoplay = useRef( false );
	mayAutoplay.current = useMayAutoplay();
	const tracks = useMemo(
		() => [ { clientId, layers: playableLayers( animations ) } ],
		[ clientId, animations ]
	);
	const seen = useRef( tracks );

	useEffect( () => {
		const hasChanged =
			JSON.stringify( seen.current ) !== JSON.stringify( tracks );
		seen.current = tracks;
		// An undo can change it while the caret is in the text, which must stay in sight.
		const callOff =
			hasChanged && mayAutoplay.current
				? previewSoon( tracks, () => ! isInText( document ) )
				: undefined;
		return () => {
			callOff?.();
			const session = currentSession.get();
			if ( session?.tracks === tracks ) {
				session.stop();
			}
		};
	}, [ tracks ] );

	return tracks;
}

import { useRegistry } from '@wordpress/data';
import { useEffect, useMemo, useRef } from '@wordpress/element';
import type { PageBlock } from '../page/blocks';
import { tracksWith } from '../page/company';
import { usePresets } from '../presets';
import { useMayAutoplay } from './reduced-motion';
import { currentSession, previewSoon, type Track } from './session';

const isInText = ( { activeElement }: Document ): boolean => {
	const inner = ( activeElement as HTMLIFrameElement | null )
		?.contentDocument;
	return inner
		? isInText( inner )
		: !! ( activeElement as HTMLElement | null )?.isContentEditable;
};

/** A timeline has a preview of its own, which this would replace. */
const isInTimeline = ( { activeElement }: Document ) =>
	!! activeElement?.closest( '.letterplay-timeline' );

/** Plays a block's animation after each change to it, and gives what a player needs to play it again. */
export function useLivePreview( block: PageBlock ): Track[] {
	const mayAutoplay = useRef( false );
	mayAutoplay.current = useMayAutoplay();
	const registry = useRegistry();
	const presets = usePresets();
	const tracks = useMemo(
		() => tracksWith( registry, block, presets ),
		[ registry, block, presets ]
	);
	const seen = useRef( tracks );

	useEffect( () => {
		const hasChanged =
			JSON.stringify( seen.current ) !== JSON.stringify( tracks );
		seen.current = tracks;
		// An undo can change it while the caret is in the text, which must stay in sight.
		const callOff =
			hasChanged && mayAutoplay.current
				? previewSoon(
						tracks,
						() =>
							! isInText( document ) && ! isInTimeline( document )
					)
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

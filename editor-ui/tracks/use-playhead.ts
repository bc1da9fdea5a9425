import { useEffect, useState, useSyncExternalStore } from '@wordpress/element';
import { currentSession, type Session } from '../preview/session';

/** What a timeline previews. */
export interface Film {
	open: () => Session | undefined;
	/** The length of the session, on the timeline's axis. */
	lengthOf: ( session: Session ) => number;
	/** For a session that has no clock of its own: the milliseconds that playing it takes. */
	runTime?: number;
}

/** Plays and seeks a film, which leaves the canvas when the timeline does. */
export function usePlayhead( { open, lengthOf, runTime }: Film ) {
	const [ opened, setOpened ] = useState< Session >();
	const [ isHeld, setHeld ] = useState( false );
	const [ progress, setProgress ] = useState( 0 );
	const current = useSyncExternalStore(
		currentSession.subscribe,
		currentSession.get
	);
	const session = opened === current ? opened : undefined;
	const isPlaying = !! session && ! isHeld;

	useEffect( () => () => opened?.stop(), [ opened ] );

	useEffect( () => {
		if ( ! isPlaying ) {
			return;
		}
		let began: number | undefined;
		const tick = ( now: number ) => {
			began ??= now;
			if ( runTime && now - began > runTime ) {
				session.stop();
				return;
			}
			if ( runTime ) {
				session.seek?.( ( now - began ) / runTime );
			}
			setProgress( session.progress?.() ?? 0 );
			frame = window.requestAnimationFrame( tick );
		};
		let frame = window.requestAnimationFrame( tick );
		return () => window.cancelAnimationFrame( frame );
	}, [ isPlaying, session, runTime ] );

	return {
		isPlaying,
		position: session && Math.round( progress * lengthOf( session ) ),
		play() {
			setOpened( open() );
			setHeld( false );
			setProgress( 0 );
		},
		seek( position: number, isStale = false ) {
			const held = session && ! isStale ? session : open();
			const to = held ? position / lengthOf( held ) : 0;
			held?.seek?.( Math.min( 1, to ) );
			setOpened( held );
			setHeld( true );
			setProgress( to );
		},
		stop: () => session?.stop(),
	};
}

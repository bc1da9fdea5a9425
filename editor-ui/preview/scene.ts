import { clampShare } from '../../shared-core/src/timeline/spans';
import { playersOn } from './players';
import { openSession, type Session, type Track } from './session';

/** Shows what a scene does by itself at a position from 0 to 1, or with none, puts it back. */
export type PoseScene = ( progress?: number ) => void;

/** Holds a scene and its layers still, wherever the session is sent. */
export const startScenePreview = (
	clientId: string,
	tracks: Track[],
	pose?: PoseScene
): Session | undefined =>
	openSession(
		tracks,
		( stage ) => {
			const players = playersOn( stage );
			players.forEach( ( player ) => player.wait( player.subjects ) );
			stage.signal.addEventListener( 'abort', () => pose?.() );
			let position = 0;
			function seek( progress: number ) {
				position = progress;
				pose?.( progress );
				for ( const player of players ) {
					const { scrollStart, scrollEnd = 100 } = player.layer;
					const length = Math.max( 0.1, scrollEnd - scrollStart );
					player.scrub( {
						progress: clampShare(
							( 100 * progress - scrollStart ) / length
						),
						isNear: true,
						isMoved: true,
					} );
				}
			}
			seek( 0 );
			return { seek, progress: () => position };
		},
		clientId
	);

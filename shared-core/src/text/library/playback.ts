/** What `onSplit` may return: a Web Animation, Letterplay's, Motion's or GSAP's controls, a promise, or a list of them. */
export type Playing = object | object[];

/** The parts of those that are used here. Each library has only some. */
interface Handle {
	finished?: unknown;
	currentTime?: CSSNumberish | null;
	time?: number;
	playState?: string;
	totalTime?: ( seconds?: number ) => number;
	seek?: ( time: number ) => void;
	pause?: () => void;
	revert?: () => void;
	destroy?: () => void;
	cancel?: () => void;
}

const handlesOf = ( playing: Playing | void ) =>
	[ playing ]
		.flat()
		.filter(
			( handle ): handle is Handle =>
				typeof handle === 'object' && !! handle
		);

const isThenable = ( value: unknown ) =>
	typeof ( value as PromiseLike< unknown > | undefined )?.then === 'function';

const timeOf = ( handle: Handle ) =>
	Number( handle.totalTime?.() ?? handle.currentTime ?? handle.time ?? 0 );

/** Resolves when all have ended, well or badly; nothing if none of them can end. */
export function endOf(
	playing: Playing | void
): Promise< unknown > | undefined {
	const ends = handlesOf( playing )
		.map( ( handle ) => handle.finished ?? handle )
		.filter( isThenable );
	return ends.length > 0 ? Promise.allSettled( ends ) : undefined;
}

/** Stops what is playing, and returns what brings its successor to the same moment. */
export function handOver(
	playing: Playing | void
): ( next: Playing | void ) => void {
	const handles = handlesOf( playing );
	// Staggered animations share a clock, but each one's stops at its own end.
	const time = handles.reduce(
		( latest, handle ) => Math.max( latest, timeOf( handle ) ),
		0
	);
	const paused = handles.some( ( { playState } ) => playState === 'paused' );
	for ( const handle of handles ) {
		( handle.revert ?? handle.destroy ?? handle.cancel )?.call( handle );
	}
	return ( next ) => {
		if ( handles.length === 0 ) {
			return;
		}
		for ( const handle of handlesOf( next ) ) {
			if ( paused ) {
				handle.pause?.();
			}
			if ( handle.totalTime ) {
				handle.totalTime( time );
			} else if ( handle.seek ) {
				handle.seek( time );
			} else if ( 'currentTime' in handle ) {
				handle.currentTime = time;
			} else if ( 'time' in handle ) {
				handle.time = time;
			}
		}
	};
}

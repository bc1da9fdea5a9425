/** Runs in the page: moves every animation that plays by the clock on by some milliseconds. */
function advanceAnimations( step ) {
	const rootsIn = ( root ) => [
		root,
		...[ ...root.querySelectorAll( '*' ) ]
			.filter( ( element ) => element.shadowRoot )
			.flatMap( ( element ) => rootsIn( element.shadowRoot ) ),
	];
	for ( const animation of rootsIn( document ).flatMap( ( root ) =>
		root.getAnimations()
	) ) {
		const { timeline, playState, playbackRate, effect } = animation;
		if ( timeline === document.timeline && playState === 'running' ) {
			const { endTime } = effect.getComputedTiming();
			const time = animation.currentTime + step * playbackRate;
			animation.currentTime = Math.max( 0, Math.min( endTime, time ) );
		}
	}
}

/** Stops a page's time, so that a recording is smooth on any machine. Gives the function that moves it on. */
export async function stepTime( page ) {
	const session = await page.context().newCDPSession( page );
	await session.send( 'Animation.enable' );
	await session.send( 'Animation.setPlaybackRate', { playbackRate: 0 } );
	await page.clock.install( { time: 0 } );
	await page.clock.pauseAt( 1000 );
	return async ( step ) => {
		await page.clock.runFor( step );
		await page.evaluate( advanceAnimations, step );
	};
}

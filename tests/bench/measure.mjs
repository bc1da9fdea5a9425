const median = ( values ) =>
	values.toSorted( ( a, b ) => a - b )[ Math.floor( values.length / 2 ) ];

const mapValues = ( object, change ) =>
	Object.fromEntries(
		Object.entries( object ).map( ( [ key, value ] ) => [
			key,
			change( value ),
		] )
	);

/**
 * Measures each name in turn, round after round, so that all meet the same noise.
 * `measure` gives an object of figures; the result holds each figure's median by name.
 */
export async function inTurns( names, rounds, measure ) {
	const samples = {};
	for ( let round = 0; round < rounds; round++ ) {
		for ( const name of names ) {
			for ( const [ figure, value ] of Object.entries(
				await measure( name )
			) ) {
				( ( samples[ figure ] ??= {} )[ name ] ??= [] ).push( value );
			}
		}
	}
	return mapValues( samples, ( byName ) => mapValues( byName, median ) );
}

/** Gives `use` a new tab, and closes it afterwards. */
export async function withPage( browser, use ) {
	const page = await browser.newPage( {
		viewport: { width: 900, height: 700 },
	} );
	try {
		const errors = [];
		page.on( 'pageerror', ( error ) => errors.push( error ) );
		const result = await use(
			page,
			await page.context().newCDPSession( page )
		);
		// A contender that throws would look fast.
		if ( errors.length ) {
			throw errors[ 0 ];
		}
		return result;
	} finally {
		await page.close();
	}
}

/** Shows some HTML with a script, and lets both settle. */
export async function show( page, html, script ) {
	await page.setContent(
		`<!doctype html><body style="font:20px Inter,sans-serif">${ html }`
	);
	await page.addScriptTag( {
		content: `${ script };window.hosts=[...document.body.children]`,
	} );
	await page.waitForTimeout( 200 );
}

/** The main thread's busy milliseconds during an action, and the kilobytes of heap that it keeps. */
export async function cost( devtools, action ) {
	const metric = async ( wanted ) =>
		( await devtools.send( 'Performance.getMetrics' ) ).metrics.find(
			( { name } ) => name === wanted
		).value;
	const heap = async () => {
		await devtools.send( 'HeapProfiler.collectGarbage' );
		return metric( 'JSHeapUsedSize' );
	};
	await devtools.send( 'Performance.enable', { timeDomain: 'threadTicks' } );
	const heapBefore = await heap();
	const start = await metric( 'TaskDuration' );
	await action();
	const busy = 1000 * ( ( await metric( 'TaskDuration' ) ) - start );
	const kept = ( ( await heap() ) - heapBefore ) / 1000;
	await devtools.send( 'Performance.disable' );
	return { busy, kept };
}

/** Records a page's performance entries of a type in `window.entries[ type ]`, from its next load. */
export const observe = ( page, type ) =>
	page.addInitScript( ( entryType ) => {
		const entries = ( ( window.entries ??= {} )[ entryType ] = [] );
		new PerformanceObserver( ( list ) =>
			entries.push( ...list.getEntries() )
		).observe( {
			type: entryType,
			buffered: true,
		} );
	}, type );

/** Scrolls to the end at a steady speed, and gives the time of each frame. */
export const scrollThrough = ( page, pixelsPerSecond ) =>
	page.evaluate( async ( speed ) => {
		const end = document.documentElement.scrollHeight - innerHeight;
		const times = [];
		for ( let top = 0; top < end; ) {
			times.push( await new Promise( requestAnimationFrame ) );
			top = ( ( times.at( -1 ) - times[ 0 ] ) * speed ) / 1000;
			scrollTo( { top, behavior: 'instant' } );
		}
		return times;
	}, pixelsPerSecond );

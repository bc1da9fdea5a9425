import { bundleContender } from '../contenders.mjs';
import { cost, inTurns, show, withPage } from '../measure.mjs';
import { ratioAtMost } from '../targets.mjs';

const STILL = 'no animation';
const COLUMNS = 4;
const ROWS = 3;
const CELL = 210;
const MOVES = 180;
const FRAME = 1000 / 60;
/** Milliseconds for the last card to come to rest. */
const SETTLING = 800;

const CARDS = Array.from( { length: COLUMNS * ROWS }, ( _, index ) => {
	const left = 20 + CELL * ( index % COLUMNS );
	const top = 20 + CELL * Math.floor( index / COLUMNS );
	return `<div style="position:absolute;left:${ left }px;top:${ top }px;width:158px;height:158px;padding:16px;border-radius:12px;background:#eef"><h3>Card ${ index + 1 }</h3><p>A line or two about it.</p></div>`;
} ).join( '' );

/** Along each row in turn, wavering, so that it crosses every card. */
function pointAt( share ) {
	const row = Math.min( ROWS - 1, Math.floor( share * ROWS ) );
	const along = share * ROWS - row;
	return {
		x: 20 + CELL * COLUMNS * ( row % 2 ? 1 - along : along ),
		y: 115 + CELL * row + 60 * Math.sin( share * 50 ),
	};
}

/** One move a frame, by the clock, however long the page takes over each. */
async function movePointer( devtools ) {
	const start = performance.now();
	const moves = [];
	for ( let move = 0; move <= MOVES; move++ ) {
		await new Promise( ( resolve ) =>
			setTimeout( resolve, start + move * FRAME - performance.now() )
		);
		moves.push(
			devtools.send( 'Input.dispatchMouseEvent', {
				type: 'mouseMoved',
				...pointAt( move / MOVES ),
			} )
		);
	}
	await Promise.all( moves );
}

async function measure( name, page, devtools ) {
	const script =
		name === STILL ? '' : ( await bundleContender( name, 'tilt' ) ).js;
	await show( page, CARDS, script );
	await page.evaluate( () => window.contender?.tilt( window.hosts ) );
	await page.waitForTimeout( 200 );
	const figures = await cost( devtools, async () => {
		await movePointer( devtools );
		await page.waitForTimeout( SETTLING );
	} );

	// A contender that did nothing would look fast.
	await page.mouse.move( 40, 40 );
	await page.waitForTimeout( SETTLING );
	const isTilted = await page.evaluate(
		() =>
			! new DOMMatrix( getComputedStyle( window.hosts[ 0 ] ).transform )
				.is2D
	);
	if ( isTilted === ( name === STILL ) ) {
		throw new Error(
			`The first card is not as it should be with ${ name }.`
		);
	}
	return figures;
}

/** Main-thread milliseconds for 3 s of pointer movement over 12 cards that tilt. */
export async function* pointer( { browser, rounds = 3 } ) {
	const { busy } = await inTurns(
		[ 'Letterplay', 'GSAP', STILL ],
		rounds,
		( name ) =>
			withPage( browser, ( page, devtools ) =>
				measure( name, page, devtools )
			)
	);
	const { [ STILL ]: floor, ...figures } = busy;
	yield [
		`Move the pointer over 12 tilt cards for 3 s, main-thread ms (${ Math.round( floor ) } unanimated)`,
		figures,
		ratioAtMost( 1 / 2 ),
	];
	yield [
		'The same, less the unanimated page',
		Object.fromEntries(
			Object.entries( figures ).map( ( [ name, time ] ) => [
				name,
				time - floor,
			] )
		),
	];
}

import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import { SplitText } from 'gsap/SplitText';
import { DURATION, RISE, SPREAD } from './reveal.mjs';

const from = { opacity: 0, y: RISE, duration: DURATION / 1000 };

export function split( hosts, type = 'chars' ) {
	gsap.registerPlugin( SplitText );
	return SplitText.create( hosts, { type } )[ type ];
}

export const reveal = ( pieces, options ) =>
	gsap.from( pieces, {
		...from,
		stagger: { amount: SPREAD / 1000 },
		...options,
	} );

function revealInView( pieces, trigger ) {
	gsap.registerPlugin( ScrollTrigger );
	reveal( pieces, {
		scrollTrigger: { trigger, start: 'top 90%', once: true },
	} );
}

export const revealBlocks = ( hosts ) =>
	hosts.forEach( ( host ) => revealInView( host, host ) );

export const revealWords = ( hosts ) =>
	hosts.forEach( ( host ) => revealInView( split( host, 'words' ), host ) );

export function revealMixed( hosts ) {
	revealWords( hosts.filter( ( host ) => host.matches( 'h2' ) ) );
	revealBlocks( hosts.filter( ( host ) => ! host.matches( 'h2' ) ) );
}

export async function wholeJob( host ) {
	gsap.registerPlugin( SplitText );
	const text = SplitText.create( host, { type: 'chars' } );
	await reveal( text.chars );
	text.revert();
}

/** A timeline that scrolling turns while its section is pinned. */
function pinned( trigger, screens ) {
	gsap.registerPlugin( ScrollTrigger );
	return gsap.timeline( {
		defaults: { ease: 'none' },
		scrollTrigger: {
			trigger,
			pin: true,
			scrub: true,
			end: `+=${ 100 * screens }%`,
		},
	} );
}

export function pinScene( section, screens ) {
	pinned( section, screens ).from( section.firstElementChild.children, {
		opacity: 0,
		y: RISE,
		duration: 25,
		stagger: { amount: 75 },
	} );
}

export function horizontalScene( section, screens ) {
	const row = section.firstElementChild;
	pinned( section, screens ).to( row, {
		xPercent: -100 * ( row.children.length - 1 ),
	} );
}

/** The same angles and scale as ours. It too measures a card only as the pointer enters. */
export function tilt( cards ) {
	for ( const card of cards ) {
		const [ turnX, turnY, scaleX, scaleY ] = [
			'rotationX',
			'rotationY',
			'scaleX',
			'scaleY',
		].map( ( property ) =>
			gsap.quickTo( card, property, { duration: 0.45, ease: 'power3' } )
		);
		const grow = ( scale ) =>
			[ scaleX, scaleY ].forEach( ( to ) => to( scale ) );
		let box;
		gsap.set( card, { transformPerspective: 900 } );
		card.addEventListener( 'pointerenter', () => {
			box = card.getBoundingClientRect();
			grow( 1.02 );
		} );
		card.addEventListener( 'pointermove', ( { x, y } ) => {
			turnX( 10 - ( 20 * ( y - box.y ) ) / box.height );
			turnY( ( 20 * ( x - box.x ) ) / box.width - 10 );
		} );
		card.addEventListener( 'pointerleave', () => {
			turnX( 0 );
			turnY( 0 );
			grow( 1 );
		} );
	}
}

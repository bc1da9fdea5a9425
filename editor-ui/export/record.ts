/** Exports watch the real player, frame by frame, so they cannot disagree with the page. */
import { windowOf } from '../../shared-core/src/environment/window';
import { toChannel } from './channel';
import { readClip } from './clip';
import { readLettering } from './lettering';
import { createProbe, untransformed } from './probe';
import { toFrames, type Loss, type Piece, type Recording } from './recording';

const MAX_LAYERS = 3000;
const MAX_SAMPLES = 400000;

/** Right-to-left, joining and Indic scripts. */
const SHAPED = /[\u0590-\u0dff\u0f00-\u109f\u1780-\u17ff]/;

export class TooLargeError extends Error {}

/**
 * Records a stand-in for a block, which the theme styles alike and the editor
 * knows nothing of. It is gone again before anything is painted.
 */
export function recordTwin(
	block: HTMLElement,
	play: ( twin: HTMLElement, recording: Recording ) => void
): Recording {
	const style = windowOf( block ).getComputedStyle( block );
	const twin = block.cloneNode() as HTMLElement;
	twin.removeAttribute( 'id' );
	twin.removeAttribute( 'contenteditable' );
	twin.style.cssText += `;position:absolute;box-sizing:border-box;max-width:none;overflow:visible;width:${
		block.getBoundingClientRect().width
	}px`;
	const margin = Math.round( parseFloat( style.fontSize ) );
	const recording: Recording = {
		width: 0,
		height: 0,
		margin,
		frames: 0,
		pieces: [],
		losses: new Set(),
	};
	block.after( twin );
	try {
		play( twin, recording );
		recording.width = twin.offsetWidth + 2 * margin;
		recording.height = twin.offsetHeight + 2 * margin;
	} finally {
		twin.remove();
	}
	return recording;
}

function textNodesOf( root: Element ): Text[] {
	const walker = root.ownerDocument.createTreeWalker(
		root,
		NodeFilter.SHOW_TEXT
	);
	const nodes: Text[] = [];
	while ( walker.nextNode() ) {
		nodes.push( walker.currentNode as Text );
	}
	return nodes.filter( ( node ) => node.data.trim() );
}

function notePaint( root: Element, losses: Set< Loss > ) {
	for ( const element of root.querySelectorAll( '*' ) ) {
		const style = windowOf( root ).getComputedStyle( element );
		if ( element.localName === 'img' ) {
			losses.add( 'image' );
		} else if (
			style.textShadow !== 'none' ||
			style.textDecorationLine !== 'none' ||
			style.backgroundImage !== 'none' ||
			style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
			parseFloat( style.webkitTextStrokeWidth )
		) {
			losses.add( 'paint' );
		}
	}
}

const surfaceOf = ( style: CSSStyleDeclaration ) => [
	style.backgroundColor,
	style.boxShadow,
	style.borderRadius,
	style.borderTopWidth === '0px' ? '' : style.borderColor,
];

/** Follows one text node. `settle` must run while nothing is transformed. */
function follow(
	node: Text,
	twin: HTMLElement,
	canvas: CanvasRenderingContext2D,
	losses: Set< Loss >
) {
	const holder = node.parentElement as HTMLElement;
	const probe = createProbe( holder );
	const chain: [ Element, CSSStyleDeclaration ][] = [];
	for (
		let element: Element | null = holder;
		element && twin.contains( element );
		element = element.parentElement
	) {
		chain.push( [ element, windowOf( twin ).getComputedStyle( element ) ] );
	}
	const [ [ , style ] ] = chain;
	const samples: Record< string, number[][] > = {
		position: [],
		scale: [],
		rotation: [],
		opacity: [],
		mask: [],
	};
	let color: string | undefined;
	let surface: string | undefined;
	let isMasked = false;

	return {
		settle() {
			const range = node.ownerDocument.createRange();
			range.selectNode( node );
			const text = range.getBoundingClientRect();
			const found = probe.find();
			const { ascent } = readLettering( node, style, canvas );
			return () =>
				probe.shift( text.x - found.x, text.y + ascent - found.y );
		},
		sample( originX: number, originY: number ) {
			const matrix = probe.read();
			const { a, b, c, d, e, f } = matrix;
			const width = Math.hypot( a, b );
			const angle = ( Math.atan2( b, a ) * 180 ) / Math.PI;
			const [ last = angle ] = samples.rotation.at( -1 ) ?? [];
			const { corners, isClipped } = readClip( chain, matrix );
			samples.position.push( [ e - originX, f - originY ] );
			samples.scale.push( [
				100 * width,
				100 *
					( width ? ( a * d - b * c ) / width : Math.hypot( c, d ) ),
			] );
			// Whole turns are counted, or a spin would wind back between two frames.
			samples.rotation.push( [
				angle + 360 * Math.round( ( last - angle ) / 360 ),
			] );
			samples.opacity.push( [
				chain.reduce( ( all, [ , own ] ) => all * +own.opacity, 100 ),
			] );
			samples.mask.push( corners );
			isMasked ||= isClipped;

			if ( Math.abs( a * c + b * d ) > 0.03 ) {
				losses.add( 'skew' );
			}
			if ( chain.some( ( [ , own ] ) => /[1-9]/.test( own.filter ) ) ) {
				losses.add( 'blur' );
			}
			if ( style.color !== ( color ??= style.color ) ) {
				losses.add( 'color' );
			}
			const now = chain.map( ( [ , own ] ) => surfaceOf( own ) ).join();
			if ( now !== ( surface ??= now ) ) {
				losses.add( 'surface' );
			}
		},
		toPiece( first: number ): Omit< Piece, 'start' | 'end' > {
			const { lettering, alpha } = readLettering( node, style, canvas );
			if ( SHAPED.test( lettering.text ) ) {
				losses.add( 'shaping' );
			}
			return {
				...lettering,
				position: toChannel( samples.position, first, 0.1 ),
				scale: toChannel( samples.scale, first, 0.3 ),
				rotation: toChannel( samples.rotation, first, 0.2 ),
				opacity: toChannel(
					samples.opacity.map( ( [ value ] ) => [ value * alpha ] ),
					first,
					0.5
				),
				mask: isMasked
					? toChannel( samples.mask, first, 0.1 )
					: undefined,
			};
		},
	};
}

interface Shot {
	twin: HTMLElement;
	/** The elements whose text is on show. */
	roots: Element[];
	/** Milliseconds that the first frame is held, that it moves, and that the last is held. */
	lead: number;
	duration: number;
	tail: number;
	seek: ( time: number ) => void;
}

/** Adds to the end of a recording. */
export function recordShot(
	recording: Recording,
	{ twin, roots, lead, duration, tail, seek }: Shot
): void {
	const { margin, losses, pieces } = recording;
	const nodes = roots.flatMap( textNodesOf );
	const steps = Math.max( 1, toFrames( duration ) );
	if (
		pieces.length + nodes.length > MAX_LAYERS ||
		nodes.length * steps > MAX_SAMPLES
	) {
		throw new TooLargeError();
	}
	roots.forEach( ( root ) => notePaint( root, losses ) );

	const canvas = twin.ownerDocument
		.createElement( 'canvas' )
		.getContext( '2d', {
			willReadFrequently: true,
		} ) as CanvasRenderingContext2D;
	const elements = [ twin, ...twin.querySelectorAll< HTMLElement >( '*' ) ];
	const followers = nodes.map( ( node ) =>
		follow( node, twin, canvas, losses )
	);
	const [ origin, shifts ] = untransformed(
		elements,
		() =>
			[
				twin.getBoundingClientRect(),
				followers.map( ( { settle } ) => settle() ),
			] as const
	);
	shifts.forEach( ( shift ) => shift() );

	for ( let step = 0; step <= steps; step++ ) {
		// At its very end a player puts the real text back.
		seek(
			Math.min(
				( duration * step ) / steps,
				Math.max( 0, duration - 0.01 )
			)
		);
		followers.forEach( ( { sample } ) =>
			sample( origin.x - margin, origin.y - margin )
		);
	}

	const start = recording.frames;
	const first = start + toFrames( lead );
	const end = ( recording.frames = first + steps + toFrames( tail ) );
	for ( const { toPiece } of followers ) {
		pieces.push( { ...toPiece( first ), start, end } );
	}
}

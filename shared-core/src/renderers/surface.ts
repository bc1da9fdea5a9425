/** Colours, shadow, corners and tone: what a step can change beyond the core's moves and fades. */
import type { PlayedStep, Step } from '../schema/step';
import type { Canvas } from '../timeline/roles/renderer';
import { faceOf } from './face';

type Compile = Canvas[ 'compile' ];

/** Each with its CSS function and its value at rest. */
const TONES = [
	[ 'brightness', 'brightness', 1 ],
	[ 'saturation', 'saturate', 1 ],
	[ 'grayscale', 'grayscale', 0 ],
] as const;

const usedBy = ( steps: Step[] ) => ( key: keyof Step ) =>
	steps.some( ( step ) => key in step );

/** Each step's offset and easing, and nothing else. */
export const placesOf = ( steps: PlayedStep[], compile: Compile ): Keyframe[] =>
	compile( steps.map( ( { at, curve } ) => ( { at, curve } ) ) ).map(
		( { offset, easing } ) => ( { offset, easing } )
	);

/** Adding nothing is the one way to name the element's own value in mid-animation. */
const setOrOwn = (
	property: string,
	value: string | undefined,
	nothing: string
): Keyframe => ( {
	[ property ]: value ?? nothing,
	composite: value ? 'replace' : 'add',
} );

/** A close shadow and a wide one, as under a raised card. */
function shadowAt( height: number ): string {
	const ink = ( alpha: number ) =>
		`rgba(0,0,0,${ alpha * Math.min( 1, height / 12 ) })`;
	return `0 ${ height / 6 }px ${ height / 3 }px ${ ink( 0.08 ) },0 ${ height }px ${ height * 2 }px ${ -height / 4 }px ${ ink( 0.22 ) }`;
}

const FACE_STYLES = {
	color: ( step: Step ) => setOrOwn( 'color', step.color, '#0000' ),
	backgroundColor: ( step: Step ) =>
		setOrOwn( 'backgroundColor', step.backgroundColor, '#0000' ),
	borderColor: ( step: Step ) =>
		setOrOwn( 'borderColor', step.borderColor, '#0000' ),
	radius: ( { radius }: Step ) =>
		setOrOwn(
			'borderRadius',
			radius === undefined ? undefined : `${ radius }px`,
			'0px'
		),
	shadow: ( { shadow = 0 }: Step ): Keyframe => ( {
		boxShadow: shadowAt( shadow ),
		composite: 'add',
	} ),
};

/** The keyframes of an element's face. They have a track of their own, so that its moves stay on the compositor. */
export function faceFrames( steps: Step[], compile: Compile ): Keyframe[] {
	const keys = (
		Object.keys( FACE_STYLES ) as ( keyof typeof FACE_STYLES )[]
	 ).filter( usedBy( steps ) );
	return placesOf( steps, compile ).flatMap( ( place, index ) =>
		keys.map( ( key ) => ( {
			...place,
			...FACE_STYLES[ key ]( steps[ index ] ),
		} ) )
	);
}

/** The core's keyframes less the text colour, which is the face's, and with the tones, which share `filter` with a blur. */
export function bodyFrames( steps: Step[], compile: Compile ): Keyframe[] {
	const tones = TONES.filter( ( [ key ] ) => usedBy( steps )( key ) );
	const frames = compile( steps.map( ( { color, ...step } ) => step ) );
	frames
		.filter( ( frame ) => ! frame.clipPath )
		.forEach( ( frame, index ) => {
			for ( const [ key, name, rest ] of tones ) {
				frame.filter = `${ frame.filter ?? '' } ${ name }(${ steps[ index ][ key ] ?? rest })`;
			}
		} );
	return frames;
}

/** Plays the layer's steps on each target and on its face. */
export function withSurface( { layer, targets, compile, add }: Canvas ): void {
	const effects = ( layer.dealt ?? [ layer.keyframes ] ).map( ( steps ) => ( {
		body: bodyFrames( steps, compile ),
		face: faceFrames( steps, compile ),
	} ) );
	// All are found before anything is written, since finding one reads the layout.
	targets.map( faceOf ).forEach( ( element, index ) => {
		const { body, face } = effects[ index % effects.length ];
		add( targets[ index ], body, index );
		if ( face.length > 0 ) {
			add( element, face, index );
		}
	} );
}

import type { Painter } from '../renderer';

/** Jumps from step to step, and splits the colours as far as each step moves. */
export const glitch: Painter = ( { targets, layer, add, compile } ) => {
	const jump = ( frame: Keyframe ) => ( { ...frame, easing: 'step-end' } );
	const fringes = layer.keyframes.map( ( { at, x = 0 } ) => ( {
		offset: at === undefined ? undefined : at / 100,
		composite: 'add' as const,
		filter: x
			? `drop-shadow(${ x / 3 }px 0 #f05a)drop-shadow(${ -x / 3 }px 0 #0dfa)`
			: 'none',
	} ) );
	targets.forEach( ( target, index ) =>
		[ compile( layer.keyframes ), fringes ].forEach( ( frames ) =>
			add( target, frames.map( jump ), index )
		)
	);
};

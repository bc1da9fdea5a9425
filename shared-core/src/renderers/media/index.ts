import { FAINT } from '../../environment/faint';
import type { Step } from '../../schema/step';
import { comesOrGoes } from '../../schema/comes-or-goes';
import { addBacking } from '../../environment/backing';
import type { Framing } from '../../timeline/roles/framing';
import type { Canvas } from '../../timeline/roles/renderer';
import { bodyFrames, faceFrames, placesOf } from '../surface';
import { boundedEasing, coveringTransforms, pivotOf } from './covering';
import { clipsOf, panelClips } from './cutouts';

const MIDDLE = [ 0.5, 0.5 ];

/** The names that themes give their main accent. */
const PANEL_COLOR = [ 'accent-1', 'accent', 'primary' ].reduce(
	( otherwise, slug ) => `var(--wp--preset--color--${ slug },${ otherwise })`,
	'currentColor'
);

const FADES = {
	entrance: [ { opacity: FAINT }, { opacity: 1, offset: 0.3 } ],
	exit: [ { opacity: 1, offset: 0.7 }, { opacity: 0 } ],
};

/** One target's share of a canvas. */
interface Slot extends Omit< Canvas, 'add' > {
	target: HTMLElement;
	steps: Step[];
	framing?: Framing;
	add: ( element: HTMLElement, frames: Keyframe[] ) => void;
}

function drawMoves( {
	target,
	steps,
	framing,
	layer,
	compile,
	add,
}: Slot ): void {
	const frames = bodyFrames(
		steps.map( ( { clip, ...step } ) => step ),
		compile
	);
	if ( framing ) {
		const size = [ target.offsetWidth || 1, target.offsetHeight || 1 ];
		coveringTransforms( steps, layer, framing, size ).forEach(
			( transform, index ) =>
				Object.assign( frames[ index ], {
					transform: framing.room === 'none' ? 'none' : transform,
					easing: boundedEasing( frames[ index ].easing ),
				} )
		);
	}
	add( target, frames );
}

function drawReveal( {
	target,
	steps,
	framing,
	layer,
	compile,
	add,
	onClear,
}: Slot ): void {
	const clipping = ( clips: string[] ) =>
		placesOf( steps, compile ).map( ( place, index ) => ( {
			...place,
			clipPath: clips[ index ],
		} ) );
	const frame = framing?.frame ?? target;
	if ( layer.cutout === 'panel' ) {
		const panel = addBacking(
			frame,
			frame.parentElement as HTMLElement,
			onClear
		);
		panel.style.background = `${ layer.color ?? PANEL_COLOR } padding-box`;
		panel.style.zIndex = '-2';
		add( panel, clipping( panelClips( steps ) ) );
	}
	add(
		frame,
		clipping(
			clipsOf(
				steps,
				layer.cutout,
				pivotOf( layer, framing?.focus ?? MIDDLE )
			)
		)
	);
}

/** The border and shadow, or the content over a background, are the author's element's and not the stand-in's. */
function drawFace( {
	target,
	steps,
	framing,
	layer,
	compile,
	add,
}: Slot ): void {
	const { picture = target, frame = target } = framing ?? {};
	const face = faceFrames( steps, compile );
	if ( face.length > 0 ) {
		add( picture, face );
	}
	if ( frame !== picture ) {
		add(
			frame,
			face.filter( ( { borderRadius } ) => borderRadius )
		);
		if ( comesOrGoes( layer ) ) {
			add( picture, FADES[ layer.form as keyof typeof FADES ] );
		}
	}
}

/** Plays steps on pictures inside their frames, and gives a clip its shape on any target. */
export function inFrames(
	canvas: Canvas,
	framingOf: ( target: Element ) => Framing | undefined
): void {
	const effects = canvas.layer.dealt ?? [ canvas.layer.keyframes ];
	canvas.targets.forEach( ( target, index ) => {
		const slot: Slot = {
			...canvas,
			target,
			steps: effects[ index % effects.length ],
			framing: framingOf( target ),
			add: ( element, frames ) => canvas.add( element, frames, index ),
		};
		if ( slot.steps.some( ( { clip } ) => clip ) ) {
			drawReveal( slot );
		}
		drawMoves( slot );
		drawFace( slot );
	} );
}

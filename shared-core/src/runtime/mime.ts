/** What the visitor's hand moves has no animation of its own, so a preview acts the hand out. */
import { fullPose, poseAt } from '../drivers/pointing/pose';
import { hasTwoSides } from '../drivers/speed';
import type { Layer } from '../schema/resolve';
import type { Step } from '../schema/step';

const outAndBack = ( steps: Step[], duration: number ): Partial< Layer > => ( {
	form: 'loop',
	painter: undefined,
	dealt: undefined,
	keyframes: [ {}, ...steps, {} ],
	delay: 0,
	duration,
	easing: 'ease-in-out',
} );

/** The pose that an effect keeps, without its place in the animation. */
function keptPose( { form, keyframes }: Layer ): Step {
	const { at, ...pose } = keyframes.at( -1 ) ?? {};
	return form === 'state' ? pose : {};
}

/** A small pull and release. */
function drag( layer: Layer ): Partial< Layer > {
	const { dragAxis } = layer;
	const pull =
		dragAxis === 'turn'
			? { rotate: 60 }
			: {
					x: dragAxis === 'y' ? 0 : 40,
					y: dragAxis === 'x' || dragAxis === 'lock' ? 0 : 16,
				};
	return {
		...outAndBack( [ { ...keptPose( layer ), ...pull } ], 1000 ),
		distance: undefined,
	};
}

/** The pointer goes round the corners, or comes near and leaves. */
function pointer( layer: Layer ): Partial< Layer > {
	if ( layer.pointerResponse === 'direction' ) {
		const pose = fullPose( layer.keyframes );
		const corners = [
			[ -1, -1 ],
			[ 1, -1 ],
			[ 1, 1 ],
		];
		return outAndBack(
			corners.map( ( [ x, y ] ) =>
				poseAt( pose, { x, y, nearness: 1 } )
			),
			2000
		);
	}
	return layer.form === 'state' && ! layer.painter
		? outAndBack( [ keptPose( layer ) ], layer.unit ? 700 : 1600 )
		: {};
}

/** The page is scrolled down, and then up. */
function speed( layer: Layer ): Partial< Layer > {
	if ( hasTwoSides( layer ) ) {
		const pose = fullPose( layer.keyframes );
		return outAndBack(
			[ 1, -1 ].map( ( way ) =>
				poseAt( pose, { x: way, y: way, nearness: 1 } )
			),
			1600
		);
	}
	return {};
}

const MIMES: Partial<
	Record< Layer[ 'trigger' ], ( layer: Layer ) => Partial< Layer > >
> = {
	drag,
	pointer,
	'scroll-speed': speed,
};

export const mimeOf = ( layer: Layer ): Partial< Layer > =>
	MIMES[ layer.trigger ]?.( layer ) ?? {};

import { __, _x, sprintf } from '@wordpress/i18n';
import type { Effect, Form } from '../../shared-core/src/schema/effect';
import type { Layer } from '../../shared-core/src/schema/resolve';
import { aboutFamily } from './catalogue';

export const triggerLabels: Record< Layer[ 'trigger' ], string > = {
	view: __( 'When it comes into view', 'letterplay' ),
	load: __( 'When the page loads', 'letterplay' ),
	scroll: __( 'In step with scrolling', 'letterplay' ),
	'scroll-down': __( 'When scrolling down', 'letterplay' ),
	'scroll-up': __( 'When scrolling up', 'letterplay' ),
	scrolled: __( 'Once the page is scrolled', 'letterplay' ),
	'scroll-speed': __( 'With the speed of scrolling', 'letterplay' ),
	hover: __( 'On hover', 'letterplay' ),
	press: __( 'While pressed', 'letterplay' ),
	focus: __( 'On focus', 'letterplay' ),
	click: __( 'On click', 'letterplay' ),
	pointer: __( 'Following the pointer', 'letterplay' ),
	drag: __( 'When dragged', 'letterplay' ),
	change: __( 'When its text changes', 'letterplay' ),
	after: __( 'After another animation', 'letterplay' ),
	with: __( 'With another animation', 'letterplay' ),
};

/** Triggers that read differently once they name a block or a scene. */
export const linkedLabels = {
	card: __( 'When its card is hovered', 'letterplay' ),
	scene: __( 'In step with its scene', 'letterplay' ),
};

type Triggered = Pick< Layer, 'trigger' | 'source' | 'scrollSource' >;

export function linkOf( {
	trigger,
	source,
	scrollSource,
}: Triggered ): keyof typeof linkedLabels | undefined {
	if ( trigger === 'hover' && source ) {
		return 'card';
	}
	return trigger === 'scroll' && scrollSource === 'scene'
		? 'scene'
		: undefined;
}

export function triggerLabel( layer: Triggered ): string {
	const link = linkOf( layer );
	return link ? linkedLabels[ link ] : triggerLabels[ layer.trigger ];
}

export const unitLabels: Record< NonNullable< Layer[ 'unit' ] >, string > = {
	chars: __( 'Letters', 'letterplay' ),
	words: __( 'Words', 'letterplay' ),
	lines: __( 'Lines', 'letterplay' ),
	sentences: __( 'Sentences', 'letterplay' ),
	media: __( 'Picture, inside its frame', 'letterplay' ),
	children: __( 'Inner blocks, one by one', 'letterplay' ),
};

export const formLabels: Record< Form, string > = {
	entrance: _x( 'In', 'kind of animation', 'letterplay' ),
	exit: _x( 'Out', 'kind of animation', 'letterplay' ),
	loop: _x( 'Loop', 'kind of animation', 'letterplay' ),
	state: _x( 'Stay', 'kind of animation', 'letterplay' ),
};

export const effectLabel = ( { family }: Pick< Effect, 'family' > ) =>
	family === 'custom'
		? __( 'Custom keyframes', 'letterplay' )
		: aboutFamily( family ).label;

export const secondsLabel = ( milliseconds: number, decimals = 1 ) =>
	sprintf(
		/* translators: %s: A number of seconds. */
		__( '%s s', 'letterplay' ),
		( milliseconds / 1000 ).toLocaleString( undefined, {
			maximumFractionDigits: decimals,
		} )
	);

import { __, _x } from '@wordpress/i18n';
import type { Direction } from '../shared-core/src/effects/directions';
import type { FamilyName } from '../shared-core/src/effects/families';

interface FamilyLabel {
	label: string;
	group: keyof typeof groupLabels;
	/** Search terms, separated by commas. */
	keywords: string;
	/** Without text it does nothing, or only fades. */
	textOnly?: boolean;
	/** It is drawn on the marked words, if there are any. */
	marks?: boolean;
	/** The options that it reads, of those that most effects ignore. */
	uses?: readonly (
		'color' | 'digitPath' | 'characters' | 'speed' | 'seed'
	)[];
}

/** In the gallery's order. */
export const groupLabels = {
	soft: _x( 'Soft', 'group of effects', 'letterplay' ),
	masked: _x( 'Reveal', 'group of effects', 'letterplay' ),
	pictures: _x( 'Pictures', 'group of effects', 'letterplay' ),
	moving: _x( 'Move', 'group of effects', 'letterplay' ),
	depth: _x( 'Turn and flip', 'group of effects', 'letterplay' ),
	playful: _x( 'Playful', 'group of effects', 'letterplay' ),
	lettering: _x( 'Text and light', 'group of effects', 'letterplay' ),
	type: _x( 'Type', 'group of effects', 'letterplay' ),
	drawn: _x( 'Drawn', 'group of effects', 'letterplay' ),
	loops: _x( 'Always moving', 'group of effects', 'letterplay' ),
	hover: _x( 'Hover and press', 'group of effects', 'letterplay' ),
	pointer: _x( 'Pointer', 'group of effects', 'letterplay' ),
	scroll: _x( 'Scroll', 'group of effects', 'letterplay' ),
	theme: __( 'From your theme', 'letterplay' ),
};

const directions: Record< Direction, string > = {
	none: _x( 'In place', 'direction of motion', 'letterplay' ),
	up: _x( 'Up', 'direction of motion', 'letterplay' ),
	down: _x( 'Down', 'direction of motion', 'letterplay' ),
	left: _x( 'Left', 'direction of motion', 'letterplay' ),
	right: _x( 'Right', 'direction of motion', 'letterplay' ),
	'up-left': _x( 'Up and left', 'direction of motion', 'letterplay' ),
	'up-right': _x( 'Up and right', 'direction of motion', 'letterplay' ),
	'down-left': _x( 'Down and left', 'direction of motion', 'letterplay' ),
	'down-right': _x( 'Down and right', 'direction of motion', 'letterplay' ),
	forward: _x( 'Closer', 'direction of motion', 'letterplay' ),
	back: _x( 'Further away', 'direction of motion', 'letterplay' ),
	clockwise: _x( 'Clockwise', 'direction of motion', 'letterplay' ),
	counterclockwise: _x(
		'Counterclockwise',
		'direction of motion',
		'letterplay'
	),
	horizontal: _x( 'Horizontal', 'direction of motion', 'letterplay' ),
	vertical: _x( 'Vertical', 'direction of motion', 'letterplay' ),
};

const families: Record< FamilyName, FamilyLabel > = {
	fade: {
		label: _x( 'Fade', 'effect', 'letterplay' ),
		group: 'soft',
		keywords: _x(
			'appear, opacity, dissolve',
			'search terms',
			'letterplay'
		),
	},
	blur: {
		label: _x( 'Blur', 'effect', 'letterplay' ),
		group: 'soft',
		keywords: _x( 'focus, soft, sharpen', 'search terms', 'letterplay' ),
	},
	zoom: {
		label: _x( 'Zoom', 'effect', 'letterplay' ),
		group: 'soft',
		keywords: _x( 'scale, grow, size', 'search terms', 'letterplay' ),
	},
	smoke: {
		label: _x( 'Smoke', 'effect', 'letterplay' ),
		group: 'soft',
		keywords: _x( 'mist, haze, evaporate', 'search terms', 'letterplay' ),
	},
	flicker: {
		label: _x( 'Flicker', 'effect', 'letterplay' ),
		group: 'soft',
		keywords: _x( 'neon, light, blink', 'search terms', 'letterplay' ),
	},
	rise: {
		label: _x( 'Rise', 'effect', 'letterplay' ),
		group: 'masked',
		keywords: _x( 'mask, reveal, slide', 'search terms', 'letterplay' ),
	},
	lean: {
		label: _x( 'Lean', 'effect', 'letterplay' ),
		group: 'masked',
		keywords: _x( 'mask, rise, angle', 'search terms', 'letterplay' ),
	},
	wipe: {
		label: _x( 'Wipe', 'effect', 'letterplay' ),
		group: 'masked',
		keywords: _x( 'clip, reveal, sweep', 'search terms', 'letterplay' ),
	},
	curtain: {
		label: _x( 'Curtain', 'effect', 'letterplay' ),
		group: 'masked',
		keywords: _x( 'open, middle, iris', 'search terms', 'letterplay' ),
	},
	unveil: {
		label: _x( 'Unveil', 'effect', 'letterplay' ),
		group: 'masked',
		keywords: _x( 'image, photo, reveal', 'search terms', 'letterplay' ),
	},
	iris: {
		label: _x( 'Circle reveal', 'effect', 'letterplay' ),
		group: 'pictures',
		keywords: _x(
			'image, photo, iris, round',
			'search terms',
			'letterplay'
		),
	},
	slats: {
		label: _x( 'Slats', 'effect', 'letterplay' ),
		group: 'pictures',
		keywords: _x(
			'image, photo, blinds, stripes',
			'search terms',
			'letterplay'
		),
	},
	panel: {
		label: _x( 'Color panel', 'effect', 'letterplay' ),
		group: 'pictures',
		keywords: _x(
			'image, photo, block, colour, reveal',
			'search terms',
			'letterplay'
		),
	},
	drift: {
		label: _x( 'Drift and zoom', 'effect', 'letterplay' ),
		group: 'pictures',
		keywords: _x(
			'image, photo, Ken Burns, pan, slow',
			'search terms',
			'letterplay'
		),
	},
	unfold: {
		label: _x( 'Unfold', 'effect', 'letterplay' ),
		group: 'masked',
		keywords: _x( 'line, open, screen', 'search terms', 'letterplay' ),
	},
	squeeze: {
		label: _x( 'Squeeze', 'effect', 'letterplay' ),
		group: 'masked',
		keywords: _x( 'thin, flatten, press', 'search terms', 'letterplay' ),
	},
	slide: {
		label: _x( 'Slide', 'effect', 'letterplay' ),
		group: 'moving',
		keywords: _x( 'move, push, fly', 'search terms', 'letterplay' ),
	},
	skew: {
		label: _x( 'Skew', 'effect', 'letterplay' ),
		group: 'moving',
		keywords: _x( 'shear, slant, italic', 'search terms', 'letterplay' ),
	},
	streak: {
		label: _x( 'Streak', 'effect', 'letterplay' ),
		group: 'moving',
		keywords: _x( 'speed, smear, fast', 'search terms', 'letterplay' ),
	},
	stretch: {
		label: _x( 'Stretch', 'effect', 'letterplay' ),
		group: 'moving',
		keywords: _x( 'grow, bar, extend', 'search terms', 'letterplay' ),
	},
	deal: {
		label: _x( 'Deal', 'effect', 'letterplay' ),
		group: 'moving',
		keywords: _x( 'card, toss, throw', 'search terms', 'letterplay' ),
	},
	swoop: {
		label: _x( 'Swoop', 'effect', 'letterplay' ),
		group: 'moving',
		keywords: _x( 'arc, curve, fly', 'search terms', 'letterplay' ),
	},
	spiral: {
		label: _x( 'Spiral', 'effect', 'letterplay' ),
		group: 'moving',
		keywords: _x( 'swirl, whirl, vortex', 'search terms', 'letterplay' ),
	},
	scatter: {
		label: _x( 'Scatter', 'effect', 'letterplay' ),
		group: 'moving',
		keywords: _x(
			'random, assemble, explode',
			'search terms',
			'letterplay'
		),
		uses: [ 'seed' ],
	},
	flip: {
		label: _x( 'Flip', 'effect', 'letterplay' ),
		group: 'depth',
		keywords: _x( '3D, card, turn over', 'search terms', 'letterplay' ),
	},
	door: {
		label: _x( 'Door', 'effect', 'letterplay' ),
		group: 'depth',
		keywords: _x( '3D, hinge, fold', 'search terms', 'letterplay' ),
	},
	drum: {
		label: _x( 'Drum', 'effect', 'letterplay' ),
		group: 'depth',
		keywords: _x( '3D, cube, cylinder', 'search terms', 'letterplay' ),
	},
	glide: {
		label: _x( 'Glide', 'effect', 'letterplay' ),
		group: 'depth',
		keywords: _x( '3D, perspective, land', 'search terms', 'letterplay' ),
	},
	twirl: {
		label: _x( 'Twirl', 'effect', 'letterplay' ),
		group: 'depth',
		keywords: _x( '3D, coin, spin', 'search terms', 'letterplay' ),
	},
	spin: {
		label: _x( 'Spin', 'effect', 'letterplay' ),
		group: 'depth',
		keywords: _x( 'rotate, turn, pinwheel', 'search terms', 'letterplay' ),
	},
	pop: {
		label: _x( 'Pop', 'effect', 'letterplay' ),
		group: 'playful',
		keywords: _x( 'spring, scale, bubble', 'search terms', 'letterplay' ),
	},
	bounce: {
		label: _x( 'Bounce', 'effect', 'letterplay' ),
		group: 'playful',
		keywords: _x( 'drop, ball, fall', 'search terms', 'letterplay' ),
	},
	elastic: {
		label: _x( 'Elastic', 'effect', 'letterplay' ),
		group: 'playful',
		keywords: _x( 'rubber, spring, wobble', 'search terms', 'letterplay' ),
	},
	swing: {
		label: _x( 'Swing', 'effect', 'letterplay' ),
		group: 'playful',
		keywords: _x( 'pendulum, hang, sign', 'search terms', 'letterplay' ),
	},
	tumble: {
		label: _x( 'Tumble', 'effect', 'letterplay' ),
		group: 'playful',
		keywords: _x( 'wheel, roll, rotate', 'search terms', 'letterplay' ),
	},
	squash: {
		label: _x( 'Squash', 'effect', 'letterplay' ),
		group: 'playful',
		keywords: _x( 'cartoon, land, jump', 'search terms', 'letterplay' ),
	},
	stamp: {
		label: _x( 'Stamp', 'effect', 'letterplay' ),
		group: 'playful',
		keywords: _x( 'slam, impact, seal', 'search terms', 'letterplay' ),
	},
	typewriter: {
		label: _x( 'Typewriter', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x( 'typing, caret, cursor', 'search terms', 'letterplay' ),
		textOnly: true,
	},
	scramble: {
		label: _x( 'Scramble', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x(
			'unscramble, decode, shuffle',
			'search terms',
			'letterplay'
		),
		textOnly: true,
		uses: [ 'characters', 'speed', 'seed' ],
	},
	count: {
		label: _x( 'Count', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x(
			'number, counter, statistic',
			'search terms',
			'letterplay'
		),
		textOnly: true,
	},
	odometer: {
		label: _x( 'Odometer', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x(
			'number, digits, price, ticker',
			'search terms',
			'letterplay'
		),
		textOnly: true,
		uses: [ 'digitPath' ],
	},
	'split-flap': {
		label: _x( 'Split-flap', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x(
			'number, departure board, airport, clock',
			'search terms',
			'letterplay'
		),
		textOnly: true,
		uses: [ 'digitPath' ],
	},
	weight: {
		label: _x( 'Gain weight', 'effect', 'letterplay' ),
		group: 'type',
		keywords: _x(
			'variable font, thin, bold',
			'search terms',
			'letterplay'
		),
		textOnly: true,
	},
	'weight-wave': {
		label: _x( 'Weight wave', 'effect', 'letterplay' ),
		group: 'type',
		keywords: _x(
			'variable font, bold, breathe',
			'search terms',
			'letterplay'
		),
		textOnly: true,
	},
	embolden: {
		label: _x( 'Embolden', 'effect', 'letterplay' ),
		group: 'type',
		keywords: _x(
			'variable font, weight, cursor',
			'search terms',
			'letterplay'
		),
		textOnly: true,
	},
	widen: {
		label: _x( 'Widen', 'effect', 'letterplay' ),
		group: 'type',
		keywords: _x(
			'variable font, width, condensed',
			'search terms',
			'letterplay'
		),
		textOnly: true,
	},
	oblique: {
		label: _x( 'Oblique', 'effect', 'letterplay' ),
		group: 'type',
		keywords: _x(
			'variable font, italic, slant',
			'search terms',
			'letterplay'
		),
		textOnly: true,
	},
	tracking: {
		label: _x( 'Letter spacing', 'effect', 'letterplay' ),
		group: 'type',
		keywords: _x(
			'tracking, spread, cinematic',
			'search terms',
			'letterplay'
		),
		textOnly: true,
	},
	outline: {
		label: _x( 'Outline to fill', 'effect', 'letterplay' ),
		group: 'type',
		keywords: _x( 'stroke, hollow', 'search terms', 'letterplay' ),
		textOnly: true,
	},
	roll: {
		label: _x( 'Roll', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x( 'swap, link, button', 'search terms', 'letterplay' ),
		textOnly: true,
	},
	'color-sweep': {
		label: _x( 'Color sweep', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x( 'colour, ink, accent', 'search terms', 'letterplay' ),
		textOnly: true,
		uses: [ 'color' ],
	},
	glitch: {
		label: _x( 'Glitch', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x(
			'digital, distort, signal',
			'search terms',
			'letterplay'
		),
	},
	shimmer: {
		label: _x( 'Shimmer', 'effect', 'letterplay' ),
		group: 'lettering',
		keywords: _x( 'shine, sheen, gloss', 'search terms', 'letterplay' ),
	},
	highlight: {
		label: _x( 'Highlight', 'effect', 'letterplay' ),
		group: 'drawn',
		keywords: _x( 'marker, pen, emphasis', 'search terms', 'letterplay' ),
		marks: true,
		uses: [ 'color' ],
	},
	underline: {
		label: _x( 'Underline', 'effect', 'letterplay' ),
		group: 'drawn',
		keywords: _x( 'line, pen, emphasis', 'search terms', 'letterplay' ),
		marks: true,
		uses: [ 'color' ],
	},
	circle: {
		label: _x( 'Circle', 'effect', 'letterplay' ),
		group: 'drawn',
		keywords: _x( 'ring, pen, emphasis', 'search terms', 'letterplay' ),
		marks: true,
		uses: [ 'color' ],
	},
	strike: {
		label: _x( 'Strike through', 'effect', 'letterplay' ),
		group: 'drawn',
		keywords: _x( 'cross out, pen, price', 'search terms', 'letterplay' ),
		marks: true,
		uses: [ 'color' ],
	},
	draw: {
		label: _x( 'Line drawing', 'effect', 'letterplay' ),
		group: 'drawn',
		keywords: _x( 'SVG, icon, stroke', 'search terms', 'letterplay' ),
	},
	pulse: {
		label: _x( 'Pulse', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x(
			'breathe, throb, attention',
			'search terms',
			'letterplay'
		),
	},
	float: {
		label: _x( 'Float', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'hover, bob, levitate', 'search terms', 'letterplay' ),
	},
	wave: {
		label: _x( 'Wave', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'ripple, letters, flag', 'search terms', 'letterplay' ),
	},
	'color-wave': {
		label: _x( 'Color wave', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'colour, sweep, glow', 'search terms', 'letterplay' ),
		textOnly: true,
		uses: [ 'color' ],
	},
	shake: {
		label: _x( 'Shake', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x(
			'vibrate, buzz, attention',
			'search terms',
			'letterplay'
		),
	},
	ring: {
		label: _x( 'Ring', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'bell, wiggle, attention', 'search terms', 'letterplay' ),
	},
	heartbeat: {
		label: _x( 'Heartbeat', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'beat, pulse, love', 'search terms', 'letterplay' ),
	},
	jelly: {
		label: _x( 'Jelly', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'wobble, rubber, squish', 'search terms', 'letterplay' ),
	},
	nudge: {
		label: _x( 'Nudge', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'arrow, point, hint', 'search terms', 'letterplay' ),
	},
	sway: {
		label: _x( 'Sway', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'rock, wind, pendulum', 'search terms', 'letterplay' ),
	},
	swivel: {
		label: _x( 'Swivel', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( '3D, tilt, showcase', 'search terms', 'letterplay' ),
	},
	orbit: {
		label: _x( 'Orbit', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'circle, drift, round', 'search terms', 'letterplay' ),
	},
	revolve: {
		label: _x( 'Revolve', 'effect', 'letterplay' ),
		group: 'loops',
		keywords: _x( 'rotate, spin, badge', 'search terms', 'letterplay' ),
	},
	lift: {
		label: _x( 'Lift', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( 'raise, card, button', 'search terms', 'letterplay' ),
	},
	grow: {
		label: _x( 'Grow', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( 'zoom, scale, enlarge', 'search terms', 'letterplay' ),
	},
	shrink: {
		label: _x( 'Shrink', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( 'press, scale, push', 'search terms', 'letterplay' ),
	},
	tilt: {
		label: _x( 'Tilt', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( '3D, perspective, card', 'search terms', 'letterplay' ),
	},
	turn: {
		label: _x( 'Turn', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( 'rotate, angle, askew', 'search terms', 'letterplay' ),
	},
	shift: {
		label: _x( 'Shift', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( 'move, arrow, link', 'search terms', 'letterplay' ),
	},
	slant: {
		label: _x( 'Slant', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( 'italic, skew, lean', 'search terms', 'letterplay' ),
	},
	dim: {
		label: _x( 'Dim', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( 'fade, opacity, mute', 'search terms', 'letterplay' ),
	},
	tint: {
		label: _x( 'Tint', 'effect', 'letterplay' ),
		group: 'hover',
		keywords: _x( 'color, colour, link', 'search terms', 'letterplay' ),
		textOnly: true,
		uses: [ 'color' ],
	},
	magnet: {
		label: _x( 'Magnet', 'effect', 'letterplay' ),
		group: 'pointer',
		keywords: _x(
			'magnetic, button, cursor, mouse',
			'search terms',
			'letterplay'
		),
	},
	'tilt-3d': {
		label: _x( '3D tilt', 'effect', 'letterplay' ),
		group: 'pointer',
		keywords: _x(
			'card, glare, cursor, mouse',
			'search terms',
			'letterplay'
		),
	},
	'depth-drift': {
		label: _x( 'Drift by depth', 'effect', 'letterplay' ),
		group: 'pointer',
		keywords: _x(
			'parallax, layers, hero, cursor, mouse',
			'search terms',
			'letterplay'
		),
	},
	spotlight: {
		label: _x( 'Spotlight', 'effect', 'letterplay' ),
		group: 'pointer',
		keywords: _x(
			'glow, light, card, cursor, mouse',
			'search terms',
			'letterplay'
		),
	},
	swell: {
		label: _x( 'Swell', 'effect', 'letterplay' ),
		group: 'pointer',
		keywords: _x(
			'letters, dock, proximity, cursor, mouse',
			'search terms',
			'letterplay'
		),
		textOnly: true,
	},
	'pick-up': {
		label: _x( 'Drag', 'effect', 'letterplay' ),
		group: 'pointer',
		keywords: _x(
			'draggable, sticker, dial, throw',
			'search terms',
			'letterplay'
		),
	},
	parallax: {
		label: _x( 'Parallax', 'effect', 'letterplay' ),
		group: 'scroll',
		keywords: _x( 'depth, drift, speed', 'search terms', 'letterplay' ),
	},
	'read-fill': {
		label: _x( 'Fill as read', 'effect', 'letterplay' ),
		group: 'scroll',
		keywords: _x( 'reading, karaoke, text', 'search terms', 'letterplay' ),
		textOnly: true,
	},
	'hide-header': {
		label: _x( 'Hiding header', 'effect', 'letterplay' ),
		group: 'scroll',
		keywords: _x(
			'sticky, menu, navigation, hide',
			'search terms',
			'letterplay'
		),
	},
	'solid-header': {
		label: _x( 'Header background', 'effect', 'letterplay' ),
		group: 'scroll',
		keywords: _x(
			'sticky, menu, transparent, solid',
			'search terms',
			'letterplay'
		),
	},
	'scroll-lean': {
		label: _x( 'Lean with speed', 'effect', 'letterplay' ),
		group: 'scroll',
		keywords: _x( 'skew, velocity, fast', 'search terms', 'letterplay' ),
	},
	'progress-bar': {
		label: _x( 'Progress bar', 'effect', 'letterplay' ),
		group: 'scroll',
		keywords: _x(
			'reading, indicator, page',
			'search terms',
			'letterplay'
		),
	},
};

/** A theme's own families and directions have only their names to go by. */
const fromName = ( name: string ) =>
	name.charAt( 0 ).toUpperCase() + name.slice( 1 ).replaceAll( '-', ' ' );

export const familyLabel = ( family: string ): FamilyLabel =>
	Object.hasOwn( families, family )
		? families[ family as FamilyName ]
		: { label: fromName( family ), group: 'theme', keywords: '' };

export const directionLabel = ( direction = 'none' ): string =>
	Object.hasOwn( directions, direction )
		? directions[ direction as Direction ]
		: fromName( direction );

import type { Field, Fields, Values } from './schema';
import { stepFields } from './step';

const time = { type: 'number', min: 0, max: 60000 } as const;
const percent = { type: 'number', min: 0, max: 100 } as const;
const share = { type: 'number', min: 0, max: 1 } as const;

const what = {
	effect: {
		type: 'slug',
		default: 'fade-up',
		description:
			'A name from the catalogue, or `custom` to play `keyframes`.',
	},
	effects: {
		type: 'list',
		of: { type: 'slug' },
		maxItems: 12,
		feature: 'stagger',
		loads: true,
		description:
			'Effects dealt out over the pieces in turn, in place of `effect`.',
	},
	keyframes: {
		type: 'list',
		of: { type: 'record', fields: stepFields },
		minItems: 2,
		maxItems: 40,
		description: 'The steps of the `custom` effect.',
	},
	form: {
		type: 'enum',
		values: [ 'entrance', 'exit', 'loop', 'state' ],
		default: 'entrance',
		description:
			'What the `custom` effect is. An entrance is hidden until it plays; an exit and a state keep their last step; a loop starts and ends at rest.',
	},
	unit: {
		type: 'enum',
		values: [ 'chars', 'words', 'lines', 'sentences', 'children' ],
		features: {
			chars: 'split',
			words: 'split',
			lines: 'split',
			sentences: 'split',
		},
		description:
			'The pieces that move. Without it the element moves as a whole.',
	},
	mask: {
		type: 'boolean',
		feature: 'split',
		description: 'Hides each piece of text outside its own place.',
	},
	delimiter: {
		type: 'text',
		maxLength: 20,
		feature: 'split',
		description: 'Cuts words at this text rather than at spaces.',
	},
	limit: {
		type: 'number',
		min: 1,
		max: 2000,
		integer: true,
		description: 'Animates only this many pieces, from the first.',
	},
	offOn: {
		type: 'list',
		of: { type: 'enum', values: [ 'phone', 'tablet', 'desktop' ] },
		maxItems: 3,
		description:
			'Screens on which it is off: a phone is under 600 pixels wide, a tablet under 1,024.',
	},
} as const satisfies Fields;

const look = {
	distance: {
		type: 'number',
		min: 0,
		max: 2000,
		description:
			'The longest move in pixels, for effects that move by pixels.',
	},
	angle: {
		type: 'number',
		min: -3600,
		max: 3600,
		feature: 'shape',
		loads: true,
		description:
			'The greatest turn in degrees. For an effect that does not turn, it turns the path clockwise.',
	},
	intensity: {
		type: 'number',
		min: 0,
		max: 5,
		default: 1,
		feature: 'shape',
		loads: true,
		description: 'Multiplies every move, turn, scale and blur.',
	},
	origin: {
		type: 'enum',
		values: [
			'center',
			'top',
			'right',
			'bottom',
			'left',
			'top left',
			'top right',
			'bottom left',
			'bottom right',
		],
		description: 'The point that it turns and scales about.',
	},
	color: {
		type: 'color',
		feature: 'shape',
		loads: true,
		description: 'The colour of effects that have one.',
	},
	characters: {
		type: 'text',
		maxLength: 200,
		feature: 'paint',
		description: 'The characters that a scramble draws from.',
	},
	speed: {
		type: 'number',
		min: 1,
		max: 60,
		feature: 'paint',
		description: 'Changes of character per second in a scramble.',
	},
} as const satisfies Fields;

const timing = {
	duration: {
		...time,
		default: 800,
		description: 'Milliseconds that each piece takes.',
	},
	delay: {
		...time,
		default: 0,
		description: 'Milliseconds before it starts.',
	},
	easing: {
		type: 'enum',
		values: [
			'smooth',
			'snappy',
			'gentle',
			'dramatic',
			'overshoot',
			'anticipate',
			'linear',
			'ease',
			'ease-in',
			'ease-out',
			'ease-in-out',
			'spring-soft',
			'spring-bouncy',
			'spring-wobbly',
			'bezier',
			'spring',
		],
		features: { spring: 'spring' },
		default: 'smooth',
		description: 'The curve from each step to the next.',
	},
	bezier: {
		type: 'list',
		of: { type: 'number', min: -3, max: 4 },
		minItems: 4,
		maxItems: 4,
		description:
			'x1, y1, x2 and y2 of the `bezier` easing. Each x is held between 0 and 1.',
	},
	bounce: {
		type: 'number',
		min: 0,
		max: 0.9,
		default: 0.3,
		feature: 'spring',
		description: 'How much the `spring` easing bounces within `duration`.',
	},
	stiffness: {
		type: 'number',
		min: 1,
		max: 1000,
		feature: 'spring',
		description:
			'With this, `damping` or `mass`, physics sets the time that a spring takes. The others are then 100, 10 and 1.',
	},
	damping: {
		type: 'number',
		min: 1,
		max: 200,
		feature: 'spring',
		description: 'What slows a spring.',
	},
	mass: {
		type: 'number',
		min: 0.1,
		max: 20,
		feature: 'spring',
		description: 'The weight on a spring.',
	},
	repeat: {
		type: 'number',
		min: -1,
		max: 1000,
		integer: true,
		default: 0,
		feature: 'rounds',
		loads: true,
		description: 'Rounds after the first; -1 is endless.',
	},
	alternate: {
		type: 'boolean',
		feature: 'rounds',
		description: 'Plays every second round backwards.',
	},
	repeatDelay: {
		...time,
		feature: 'rounds',
		description: 'Milliseconds between rounds.',
	},
	cycle: {
		type: 'number',
		min: 400,
		max: 120000,
		feature: 'rounds',
		description:
			'The length of a round in milliseconds, with `delay` as the place within it. Endless layers with the same cycle stay in step across the page.',
	},
} as const satisfies Fields;

const ordered = { feature: 'stagger', loads: true } as const;

const stagger = {
	stagger: {
		type: 'number',
		min: 0,
		max: 10000,
		description:
			'Milliseconds from one piece to the next. Without it, a step that suits the unit, shortened so that the last piece starts within 1.2 seconds.',
	},
	staggerTotal: {
		...time,
		description:
			'Milliseconds from the first piece to the last, in place of `stagger`.',
	},
	staggerFrom: {
		...ordered,
		type: 'enum',
		values: [ 'first', 'last', 'center', 'edges', 'index', 'random' ],
		default: 'first',
		description: 'Where the stagger starts.',
	},
	staggerIndex: {
		type: 'number',
		min: 0,
		max: 2000,
		integer: true,
		feature: 'stagger',
		description:
			'The piece that a stagger from `index` starts at, counted from 0.',
	},
	seed: {
		type: 'number',
		min: 0,
		max: 9999,
		integer: true,
		description:
			'Picks the random order, and the scatter of effects that have one.',
	},
	staggerEasing: {
		...ordered,
		type: 'enum',
		values: [ 'linear', 'ease-in', 'ease-out', 'ease-in-out' ],
		default: 'linear',
		description: 'Spreads the starts unevenly.',
	},
	staggerWithin: {
		...ordered,
		type: 'enum',
		values: [ 'lines', 'words' ],
		description: 'Restarts the stagger in each line or word.',
	},
	delays: {
		...ordered,
		type: 'list',
		of: time,
		maxItems: 50,
		description:
			'Delays dealt out over the pieces in turn, in place of a stagger.',
	},
} as const satisfies Fields;

const when = {
	trigger: {
		type: 'enum',
		values: [
			'view',
			'load',
			'scroll',
			'hover',
			'press',
			'focus',
			'drag',
			'after',
			'with',
			'click',
		],
		features: {
			scroll: 'scroll',
			hover: 'gesture',
			press: 'gesture',
			focus: 'gesture',
			drag: 'drag',
			after: 'sequence',
			with: 'sequence',
			click: 'sequence',
		},
		default: 'view',
		description: 'What starts it.',
	},
	amount: {
		...share,
		default: 0.15,
		description:
			'How much of the element must be in view; of the screen, for an element taller than that.',
	},
	margin: {
		type: 'number',
		min: -1000,
		max: 1000,
		description:
			'Pixels further into the screen that it must come. A negative number starts it early.',
	},
	replay: {
		type: 'enum',
		values: [ 'once', 'always', 'visit' ],
		default: 'once',
		feature: 'replay',
		loads: true,
		description:
			'In view: once per page load, every time, or once per visit to the site.',
	},
	leave: {
		type: 'enum',
		values: [ 'reset', 'reverse', 'exit' ],
		feature: 'replay',
		description:
			'When it replays every time, what leaving does: reset out of sight, play backwards, or play `exitEffect`.',
	},
	exitEffect: {
		type: 'slug',
		default: 'fade-out',
		feature: 'replay',
		description: 'The effect on leaving.',
	},
	scrollSource: {
		type: 'enum',
		values: [ 'element', 'page', 'container' ],
		default: 'element',
		feature: 'scroll',
		description:
			'What it follows: the element crossing the screen or its scrolling container, the whole page, or the whole container.',
	},
	scrollAxis: {
		type: 'enum',
		values: [ 'y', 'x' ],
		default: 'y',
		feature: 'scroll',
		description: 'The direction of scrolling.',
	},
	scrollStart: {
		...percent,
		default: 0,
		feature: 'scroll',
		description: 'How far along it starts, in percent.',
	},
	scrollEnd: {
		...percent,
		feature: 'scroll',
		description:
			'How far along it ends: 40 for an entrance that follows its element, otherwise 100.',
	},
	smoothing: {
		...share,
		feature: 'scroll',
		description: 'How loosely a spring follows the scrolling.',
	},
	dragAxis: {
		type: 'enum',
		values: [ 'both', 'x', 'y' ],
		default: 'both',
		feature: 'drag',
		description: 'The directions it can be dragged in.',
	},
	dragBounds: {
		type: 'enum',
		values: [ 'viewport', 'parent', 'range' ],
		default: 'viewport',
		feature: 'drag',
		description: 'What it stays within.',
	},
	dragRange: {
		type: 'number',
		min: 0,
		max: 2000,
		default: 120,
		feature: 'drag',
		description: 'Pixels each way, for the `range` bounds.',
	},
	dragElastic: {
		...share,
		default: 0.3,
		feature: 'drag',
		description: 'How far it gives beyond its bounds.',
	},
	dragMomentum: {
		type: 'boolean',
		default: true,
		feature: 'drag',
		description: 'Glides on when let go.',
	},
	dragSnapBack: {
		type: 'boolean',
		default: true,
		feature: 'drag',
		description: 'Springs back to its place.',
	},
	source: {
		type: 'slug',
		feature: 'sequence',
		description:
			'The id of the block that `after`, `with` and `click` wait for. Without it: the layer before this one, or a click on the block itself.',
	},
} as const satisfies Fields;

export const animationFields = {
	...what,
	...look,
	...timing,
	...stagger,
	...when,
};

export const animationsField = {
	type: 'list',
	of: { type: 'record', fields: animationFields },
	maxItems: 8,
} as const satisfies Field;

/** One layer, as it is stored and as `animate()` takes it. */
export type AnimationOptions = Values< typeof animationFields >;

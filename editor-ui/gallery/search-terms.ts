/** Words that people search by, beyond an effect's own name and keywords. */
import { _x } from '@wordpress/i18n';
import type { FamilyName } from '../../shared-core/src/effects/families';
import type { Form } from '../../shared-core/src/schema/effect';
import type { Unit } from '../layers/best-unit';

export const FORM_TERMS: Record< Form, string > = {
	entrance: _x(
		'in, entrance, appear, reveal',
		'search terms',
		'letterplay'
	),
	exit: _x( 'out, exit, leave, disappear', 'search terms', 'letterplay' ),
	loop: _x( 'loop, repeat, endless', 'search terms', 'letterplay' ),
	state: '',
};

export const UNIT_TERMS: [ Unit, string ][] = [
	[ 'chars', _x( 'letter, letters', 'search terms', 'letterplay' ) ],
	[ 'words', _x( 'word, words', 'search terms', 'letterplay' ) ],
	[ 'lines', _x( 'line, lines', 'search terms', 'letterplay' ) ],
];

export const SPLIT_TERMS = _x( 'text, split', 'search terms', 'letterplay' );

export const STAGGER_TERMS = _x(
	'stagger, cascade, one by one',
	'search terms',
	'letterplay'
);

/** They need not match: “make it fade” is a fade. */
export const FILLER = _x(
	'a, the, my, it, on, by, to, with, and, when, make, effect, animate, animated, animation',
	'words that a search may ignore',
	'letterplay'
);

/** A character or a purpose, and the effects that have it. */
// prettier-ignore
export const THEME_TERMS: [ string, FamilyName[] ][] = [
	[
		_x( 'subtle, smooth, gentle, calm, simple, minimal', 'search terms', 'letterplay' ),
		[ 'fade', 'blur', 'zoom', 'rise', 'drift', 'float', 'lift' ],
	],
	[
		_x( 'elegant, luxury, premium, editorial, cinematic', 'search terms', 'letterplay' ),
		[ 'blur', 'rise', 'wipe', 'unveil', 'drift', 'tracking', 'parallax' ],
	],
	[
		_x( 'fun, lively, bouncy, springy', 'search terms', 'letterplay' ),
		[ 'pop', 'bounce', 'elastic', 'swing', 'squash', 'wave', 'jelly' ],
	],
	[
		_x( 'bold, dramatic, energetic', 'search terms', 'letterplay' ),
		[ 'lean', 'panel', 'streak', 'scatter', 'stamp', 'glitch' ],
	],
	[
		_x( 'gradient, rainbow', 'search terms', 'letterplay' ),
		[ 'color-sweep', 'color-wave', 'shimmer' ],
	],
	[
		_x( 'handwriting, scribble, sketch', 'search terms', 'letterplay' ),
		[ 'underline', 'circle', 'draw' ],
	],
	[
		_x( 'image, picture, wipe, zoom', 'search terms', 'letterplay' ),
		[ 'unveil' ],
	],
	[
		_x( 'image, picture, background', 'search terms', 'letterplay' ),
		[ 'parallax', 'drift', 'grow' ],
	],
	[
		_x( 'hover', 'search terms', 'letterplay' ),
		[ 'roll', 'magnet', 'tilt-3d', 'spotlight', 'swell' ],
	],
];

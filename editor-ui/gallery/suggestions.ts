import type { Kind } from '../page/kind';

/** The ids of the looks that the gallery opens on, best first. One that a block cannot have is left out. */
// prettier-ignore
export const SUGGESTIONS: Record< Kind | 'furtherLayer', string[] > = {
	heading: [ 'rise', 'word-by-word', 'fade', 'blur', 'zoom', 'scatter', 'typewriter', 'color-sweep', 'highlight' ],
	text: [ 'fade', 'blur', 'rise', 'word-by-word', 'wipe', 'read-fill', 'typewriter', 'count', 'highlight' ],
	button: [ 'fade', 'pop', 'magnet', 'lift', 'grow', 'roll', 'shift', 'shimmer', 'pulse' ],
	picture: [ 'unveil', 'iris', 'panel', 'slats', 'fade', 'parallax', 'drift', 'grow', 'tilt-3d' ],
	cover: [ 'parallax', 'drift', 'unveil', 'iris', 'fade', 'zoom', 'card-hover', 'tilt-3d', 'spotlight' ],
	header: [ 'hide-header', 'solid-header', 'fade', 'blur', 'slide', 'wipe' ],
	collection: [ 'fade', 'blur', 'zoom', 'slide', 'deal', 'pop', 'card-hover', 'lift', 'tilt-3d' ],
	section: [ 'fade', 'blur', 'zoom', 'slide', 'wipe', 'parallax', 'card-hover', 'tilt-3d', 'spotlight' ],
	other: [ 'fade', 'blur', 'zoom', 'slide', 'wipe', 'stretch', 'pop', 'float', 'lift' ],
	furtherLayer: [ 'float', 'pulse', 'shimmer', 'lift', 'grow', 'tilt-3d', 'parallax', 'highlight', 'underline' ],
};

/** These go first on a text that is mostly a number. */
export const FOR_FIGURES = [ 'count', 'odometer' ];

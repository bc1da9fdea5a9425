import type { Kind } from '../page/kind';

/** The ids of the looks that the gallery opens on, best first. One that a block cannot have is left out. */
// prettier-ignore
export const SUGGESTIONS: Record< Kind | 'furtherLayer', string[] > = {
	heading: [ 'rise', 'word-by-word', 'fade', 'blur', 'zoom', 'scatter', 'typewriter', 'color-sweep', 'highlight' ],
	text: [ 'fade', 'blur', 'rise', 'word-by-word', 'wipe', 'read-fill', 'typewriter', 'count', 'highlight' ],
	button: [ 'fade', 'zoom', 'pop', 'lift', 'grow', 'roll', 'shift', 'shimmer', 'pulse' ],
	picture: [ 'unveil', 'wipe', 'curtain', 'fade', 'blur', 'zoom', 'parallax', 'grow', 'float' ],
	cover: [ 'parallax', 'unveil', 'curtain', 'fade', 'blur', 'zoom', 'wipe', 'glide', 'grow' ],
	header: [ 'fade', 'blur', 'slide', 'wipe', 'curtain', 'unfold' ],
	collection: [ 'fade', 'blur', 'zoom', 'slide', 'wipe', 'deal', 'flip', 'pop', 'lift' ],
	section: [ 'fade', 'blur', 'zoom', 'slide', 'wipe', 'glide', 'lift', 'tilt', 'parallax' ],
	other: [ 'fade', 'blur', 'zoom', 'slide', 'wipe', 'stretch', 'pop', 'float', 'lift' ],
	furtherLayer: [ 'float', 'pulse', 'shimmer', 'lift', 'grow', 'tilt', 'parallax', 'highlight', 'underline' ],
};

import { watchAttention } from './attention';
import { watchPace } from './pace';

/** How a band answers the visitor. On a page, each is a script that comes when it is called for. */
export const marqueeParts = {
	'marquee-attention': watchAttention,
	'marquee-pace': watchPace,
};

/** For the library and the editor, which load nothing on demand. */
export const bundledParts = {
	parts: marqueeParts,
	load: () => Promise.resolve(),
};

import click from '../../drivers/click';
import gesture from '../../drivers/gesture';
import load from '../../drivers/load';
import scroll from '../../drivers/scroll';
import view from '../../drivers/view';
import { typography } from '../../text/typography';
import type { PartSource } from '../parts';
import { styleParts } from './style-parts';

/** Only what a morph can use, so that a program that imports nothing else gets no more. */
export const morphParts: PartSource = {
	parts: {
		...styleParts,
		typography,
		view,
		load,
		gesture,
		click,
		scroll,
	},
	load: () => Promise.resolve(),
};

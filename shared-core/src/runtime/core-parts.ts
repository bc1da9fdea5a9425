import load from '../drivers/load';
import view from '../drivers/view';
import { keyframes } from '../renderers/keyframes';
import { whole } from '../targets/whole';
import { plainSchedule } from '../timeline/schedule/plain';

/** What a plain reveal needs, and so every animated page has. */
export const coreParts = {
	whole,
	plain: plainSchedule,
	keyframes: { render: keyframes },
	view,
	load,
};

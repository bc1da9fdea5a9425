// The build writes this from schema/triggers.ts.
import type { Driver } from '../timeline/roles/driver';
import type { Player } from '../timeline/roles/player';
import click from './click';
import drag from './drag';
import gesture from './gesture';
import load from './load';
import scroll from './scroll';
import sequence from './sequence';
import view from './view';

export const drivers = {
	click,
	drag,
	gesture,
	load,
	scroll,
	sequence,
	view,
} satisfies Record< string, Driver< Player > >;

// The build writes this from schema/triggers.ts.
import type { Driver } from '../timeline/roles/driver';
import type { Player } from '../timeline/roles/player';
import change from './change';
import click from './click';
import direction from './direction';
import drag from './drag';
import gesture from './gesture';
import load from './load';
import pointer from './pointer';
import scroll from './scroll';
import sequence from './sequence';
import speed from './speed';
import view from './view';

export const drivers = {
	change,
	click,
	direction,
	drag,
	gesture,
	load,
	pointer,
	scroll,
	sequence,
	speed,
	view,
} satisfies Record< string, Driver< Player > >;

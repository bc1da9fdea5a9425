import type { AnimationOptions } from '../../shared-core/src/schema/animation';

export interface Preset {
	id: string;
	name: string;
	/** In the form that a block stores it. */
	animations: AnimationOptions[];
	/** Hidden from every list, but its blocks still follow it. */
	deleted: boolean;
}

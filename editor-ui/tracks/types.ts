import type { Stretch } from './stretch';

/** What the lanes measure, from 0: milliseconds, or a share of some scrolling. */
export interface Axis {
	length: number;
	/** How far one press of an arrow key goes. */
	step: number;
	format: ( value: number ) => string;
}

export interface Bar extends Stretch {
	id: string;
	label: string;
	detail?: string;
	/** The first place that it may start. */
	earliest?: number;
	/** The least that it may last; one step if absent. */
	shortest?: number;
	/** Whether it can only be moved as a whole. */
	isRigid?: boolean;
	isEndless?: boolean;
	isSelected?: boolean;
	onSelect?: () => void;
	onChange: ( stretch: Stretch ) => void;
}

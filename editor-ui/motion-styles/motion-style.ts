import type { Stored } from '../stored/record';

/** Which blocks play what. plugin/includes/motion-styles/rules.php checks and matches it. */
export interface Rule {
	/** A kind of block, or the name of a block type. */
	target: string;
	levels?: number[];
	blockStyle?: string;
	className?: string;
	area?: 'content' | 'template';
	postType?: string;
	preset?: string;
	animations: Stored[];
}

export interface MotionStyle {
	id: string;
	name: string;
	description: string;
	rules: Rule[];
	/** It comes with the plugin or the theme. */
	isShipped: boolean;
	/** The site has edited, made or imported it. */
	isStored: boolean;
}

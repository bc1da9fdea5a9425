import type { ReactNode } from 'react';
import type { Patch } from '../layers/edit';
import type { LayerView, OptionName } from '../layers/view';

export interface OptionProps {
	layer: LayerView;
	onChange: ( patch: Patch ) => void;
}

/** One item of a tools panel. */
export interface Option {
	/** What it sets. It shows when the first applies, and a reset removes all. */
	names: readonly OptionName[];
	label: string;
	isShownByDefault?: boolean;
	render: ( props: OptionProps ) => ReactNode;
}

export const shown = ( option: Option ): Option => ( {
	...option,
	isShownByDefault: true,
} );

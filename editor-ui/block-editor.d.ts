/** What WordPress 6.8 exports and the published types leave out. */
import type { ReactNode } from 'react';

declare module '@wordpress/block-editor' {
	export function BlockSettingsMenuControls( props: {
		children: ( menu: {
			selectedClientIds: string[];
			onClose: () => void;
		} ) => ReactNode;
	} ): ReactNode;
}

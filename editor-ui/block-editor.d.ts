/** What WordPress 6.8 exports and the published types leave out. */
import type { ReactNode } from 'react';

declare module '@wordpress/block-editor' {
	export function BlockSettingsMenuControls( props: {
		children: ( menu: {
			selectedClientIds: string[];
			onClose: () => void;
		} ) => ReactNode;
	} ): ReactNode;
	export function __unstableBlockToolbarLastItem( props: {
		children: ReactNode;
	} ): ReactNode;
}

declare module '@wordpress/block-editor/store/selectors' {
	export function canRemoveBlock( clientId: string ): boolean;
	export function getBlockEditingMode(
		clientId: string
	): 'default' | 'contentOnly' | 'disabled';
}

declare module '@wordpress/block-editor/store/actions' {
	export function __unstableMarkLastChangeAsPersistent(): void;
}

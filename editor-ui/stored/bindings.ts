import { store as blockEditorStore } from '@wordpress/block-editor';
import { select } from '@wordpress/data';
import { asRecord, type Stored } from './record';

/** Whether some of a block's content comes from elsewhere: a custom field, or a pattern's overrides. */
export const isBound = ( { metadata }: Stored ): boolean =>
	Object.keys( asRecord( asRecord( metadata ).bindings ) ).length > 0;

/** Before WordPress 6.9 only core's blocks can be bound, and a pattern override on another breaks the editor. */
export function canBind( blockName: string ): boolean {
	const settings: Stored = { ...select( blockEditorStore ).getSettings() };
	return (
		blockName in
		asRecord( settings.__experimentalBlockBindingsSupportedAttributes )
	);
}

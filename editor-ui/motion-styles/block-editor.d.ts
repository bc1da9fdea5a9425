/** What WordPress 6.8 exports and the published types leave out. */
import '@wordpress/block-editor';

declare module '@wordpress/block-editor/store/selectors' {
	export function areInnerBlocksControlled( clientId: string ): boolean;
}

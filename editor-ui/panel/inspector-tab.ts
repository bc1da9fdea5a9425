/** Turns the block inspector to a tab, and says whether it had one. WordPress has no public action for this. */
export function openInspectorTab( name: 'settings' | 'styles' ): boolean {
	const tab = document.querySelector< HTMLElement >(
		`.block-editor-block-inspector [role="tab"][id$="-${ name }"]`
	);
	tab?.click();
	return !! tab;
}

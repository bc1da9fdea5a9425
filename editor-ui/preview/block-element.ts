/** The canvas is an iframe, except on the widgets screen and beside old blocks or meta boxes. */
function canvasDocument(): Document {
	const frame = document.querySelector< HTMLIFrameElement >(
		'iframe[name="editor-canvas"]'
	);
	return frame?.contentDocument ?? document;
}

/** WordPress has a hook for this, but keeps it private. */
export const blockElement = ( clientId: string ): HTMLElement | null =>
	canvasDocument().getElementById( `block-${ clientId }` );

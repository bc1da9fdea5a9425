/** Resolves in a task of its own, so that the browser can paint or answer input first. */
export const nextTask = (): Promise< void > =>
	new Promise( ( resolve ) => setTimeout( resolve ) );

/** Where the plugin's script that holds this code came from. The library has none. */
export const ownAddress: string =
	typeof LETTERPLAY_FRONT === 'undefined'
		? ''
		: ( ( document.currentScript as HTMLScriptElement | null )?.src ?? '' );

/** Leaves a note for the next page in this tab, in place of any other. */
export function leaveNote( key: string, note: unknown ): void {
	try {
		sessionStorage.setItem( key, JSON.stringify( note ?? null ) );
	} catch {
		// Without storage, nothing travels between pages.
	}
}

/** The note that an earlier page left. */
export function readNote< Note >( key: string ): Note | null {
	try {
		return JSON.parse( sessionStorage.getItem( key ) ?? 'null' );
	} catch {
		return null;
	}
}

/** The same, for one page only. */
export function takeNote< Note >( key: string ): Note | null {
	const note = readNote< Note >( key );
	leaveNote( key, null );
	return note;
}

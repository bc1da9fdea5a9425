import { __ } from '@wordpress/i18n';

/** JSON starts with an ASCII character, so UTF-16 shows by its mark or by a zero byte. */
function encodingOf( [ first, second ]: Uint8Array ): string {
	if ( first === 0 || ( first === 0xfe && second === 0xff ) ) {
		return 'utf-16be';
	}
	return second === 0 || ( first === 0xff && second === 0xfe )
		? 'utf-16le'
		: 'utf-8';
}

/** Decodes a JSON file without its byte-order mark. It guesses no code page, since a wrong guess garbles names. */
export function decodeText( bytes: Uint8Array ): string {
	try {
		const text = new TextDecoder( encodingOf( bytes ), {
			fatal: true,
		} ).decode( bytes );
		// UTF-32 passes for UTF-16 with a zero after each character.
		if ( ! text.includes( '\0' ) ) {
			return text;
		}
	} catch {
		// The message below names the cause.
	}
	throw new Error(
		__(
			'The file is not text in UTF-8 or UTF-16. Save it as UTF-8 and try again.',
			'letterplay'
		)
	);
}

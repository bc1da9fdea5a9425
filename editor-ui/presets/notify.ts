import { dispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

/** A failed request rejects with a plain object, not an Error. */
export const messageOf = ( error: unknown ): string =>
	( error as Partial< Error > | null )?.message ??
	__( 'Something went wrong. Try again.', 'letterplay' );

export function notify( message: string ): void {
	dispatch( noticesStore ).createInfoNotice( message, {
		id: 'letterplay',
		type: 'snackbar',
	} );
}

/** A form field needs the pointer and the arrow keys for itself. */
export const isInField = ( { target }: Event ): boolean =>
	( target as Element ).matches( 'input,textarea,select' );

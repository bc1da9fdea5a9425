/** A Markdown table. */
export const table = ( heads, rows ) =>
	[ heads, heads.map( () => '---' ), ...rows ]
		.map( ( cells ) => `| ${ cells.join( ' | ' ) } |` )
		.join( '\n' );

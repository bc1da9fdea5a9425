const icon = ( path: string ) => (
	<svg viewBox="0 0 24 24" width="24" height="24" aria-hidden="true">
		<path d={ path } />
	</svg>
);

export const pauseIcon = icon( 'M7 5h3.5v14H7zm6.5 0H17v14h-3.5z' );
export const playIcon = icon( 'M8 5l11 7-11 7z' );

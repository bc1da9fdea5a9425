import { Path, SVG } from '@wordpress/components';

const icon = ( path: string ) => (
	<SVG viewBox="0 0 24 24" xmlns="http://www.w3.org/2000/svg">
		<Path fillRule="evenodd" d={ path } />
	</SVG>
);

export const playIcon = icon( 'M9 7v10l8-5-8-5Z' );

export const morphIcon = icon(
	'M6.2 11h1.6l3.5 9H9.7l-.9-2.3H5.2L4.3 20H2.7l3.5-9Zm.8 2-1.25 3.3h2.5L7 13Zm12.5 1H21v6h-1.5v-.6a3.25 3.25 0 1 1 0-4.8V14Zm-2.25 1.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5ZM6.2 8.3a6.6 6.6 0 0 1 11.1-.7V5.5h1.5v5h-5V9h2.7a5.1 5.1 0 0 0-9 0l-1.3-.7Z'
);

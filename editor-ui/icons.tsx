import { Path, SVG } from '@wordpress/components';

const icon = ( path: string ) => (
	<SVG viewBox="0 0 24 24" xmlns="http://www.w3.org/2000/svg">
		<Path fillRule="evenodd" d={ path } />
	</SVG>
);

/** A ball and the trail that it leaves. */
export const animationIcon = icon(
	'M15 6.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11ZM11 12a4 4 0 1 1 8 0 4 4 0 0 1-8 0ZM5 7.5h4V9H5V7.5Zm-2 3.75h5v1.5H3v-1.5ZM5 15h4v1.5H5V15Z'
);
export const playIcon = icon( 'M8.5 6.5v11l9-5.5-9-5.5Z' );
export const outlinedPlayIcon = icon(
	'M7.5 5v14L19 12 7.5 5ZM9 7.7l7.1 4.3L9 16.3V7.7Z'
);
export const stopIcon = icon( 'M8 8h8v8H8z' );
export const markIcon = icon(
	'm15.5 3.5 4.5 4.5-7.5 7.5H10l-1 1H5.5L8 13.5V11l7.5-7.5Zm0 2.1-6 6V14h2.4l6-6-2.4-2.4ZM4 18.5h16V20H4v-1.5Z'
);

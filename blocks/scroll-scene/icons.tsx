import { Path, SVG } from '@wordpress/components';

const outline = ( path: string ) => (
	<SVG viewBox="0 0 24 24" xmlns="http://www.w3.org/2000/svg">
		<Path
			d={ path }
			fill="none"
			stroke="currentColor"
			strokeWidth="1.5"
			strokeLinejoin="round"
		/>
	</SVG>
);

export const icons = {
	pin: outline( 'M4.75 7.75h14.5v8.5H4.75zM12 2.5V6m0 12v3.5M8 12h8' ),
	horizontal: outline(
		'M8.75 6.75h6.5v10.5h-6.5zM2 6.75h3.25v10.5H2m20-10.5h-3.25v10.5H22'
	),
	stack: outline( 'M4.75 10.75h14.5v8.5H4.75zM6.5 7.75h11m-9-3h7' ),
};

import { Path, SVG } from '@wordpress/components';

/** A wand and its sparks. */
export const styleIcon = (
	<SVG viewBox="0 0 24 24" xmlns="http://www.w3.org/2000/svg">
		<Path d="m4 18.9 9.4-9.4 1.1 1.1L5.1 20 4 18.9ZM17 3l.9 3.1L21 7l-3.1.9L17 11l-.9-3.1L13 7l3.1-.9L17 3ZM8 4l.6 1.9 1.9.6-1.9.6L8 9l-.6-1.9-1.9-.6 1.9-.6L8 4Zm9.5 9.5.6 1.9 1.9.6-1.9.6-.6 1.9-.6-1.9-1.9-.6 1.9-.6.6-1.9Z" />
	</SVG>
);

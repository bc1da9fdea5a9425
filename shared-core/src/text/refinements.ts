import { loadScript } from '../runtime/hydrate/load-script';
import type { Typography } from './model';
import { typography } from './typography';

declare global {
	interface Window {
		letterplayTypography?: Typography;
	}
}

let loading: Promise< unknown > | undefined;

/**
 * The plugin's pages fetch the module on demand. For the bundler to drop it, it
 * must run nothing at import, which is why its Unicode patterns are inside functions.
 */
export const loadedTypography = (): Typography | undefined =>
	typeof LETTERPLAY_FRONT === 'undefined'
		? typography
		: window.letterplayTypography;

export const loadTypography = () => ( loading ??= loadScript( 'typography' ) );

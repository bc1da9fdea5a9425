import {
	useEffect,
	useLayoutEffect,
	useRef,
	useSyncExternalStore,
} from 'react';

/** React 18 warns of a layout effect on the server. */
export const useBeforePaint =
	typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Lets an effect call the newest callback without running again for each new one. */
export function useLatest< T >( value: T ): { readonly current: T } {
	const latest = useRef( value );
	useBeforePaint( () => {
		latest.current = value;
	} );
	return latest;
}

const never = () => () => {};

/** True on the server, and in the render that hydrates its markup. */
export const useIsServerMarkup = (): boolean =>
	useSyncExternalStore(
		never,
		() => false,
		() => true
	);

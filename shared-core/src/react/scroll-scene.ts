import {
	Children,
	createElement,
	forwardRef,
	useImperativeHandle,
	useRef,
	type ElementType,
	type HTMLAttributes,
} from 'react';
import { SCENE_ATTRIBUTE } from '../drivers/scene-channel';
import { scene } from '../runtime/scene';
import { sceneWords } from '../runtime/scene/markup';
import type { SceneOptions } from '../schema/scene';
import { useBeforePaint } from './hooks';

export interface ScrollSceneProps extends HTMLAttributes< HTMLElement > {
	/** The element to render. */
	as?: ElementType;
	/** The same as a block's. */
	options?: SceneOptions;
}

/** Holds its children while the page scrolls. Layers inside follow it by `scrollSource: 'scene'`. */
export const ScrollScene = /* @__PURE__ */ forwardRef<
	HTMLElement,
	ScrollSceneProps
>( function ScrollSceneElement(
	{ as = 'div', options = {}, children, ...dom },
	forwarded
) {
	const ref = useRef< HTMLElement >( null );
	useImperativeHandle( forwarded, () => ref.current as HTMLElement );

	// Children's effects run first, and look for this attribute.
	const words = sceneWords( options );
	useBeforePaint( () => {
		const element = ref.current;
		if ( ! element ) {
			return;
		}
		const stop = scene( element, options );
		return () => {
			stop();
			element.setAttribute( SCENE_ATTRIBUTE, words );
		};
	}, [ JSON.stringify( options ), Children.toArray( children ).length, as ] );

	// The stage and the content box are React's, so that nothing of its own is moved.
	return createElement(
		as,
		{ ...dom, ref, [ SCENE_ATTRIBUTE ]: words },
		createElement( 'div', null, createElement( 'div', null, children ) )
	);
} );

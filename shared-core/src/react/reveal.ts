import { createElement, forwardRef } from 'react';
import { useAnimated, type AnimatedProps } from './use-animated';

export type RevealProps = AnimatedProps;

/** Animates its element, or with `unit: 'children'` what is in it. */
export const Reveal = /* @__PURE__ */ forwardRef< HTMLElement, RevealProps >(
	function RevealElement(
		{ animations = [ { effect: 'fade-up' } ], ...props },
		ref
	) {
		return createElement(
			props.as ?? 'div',
			useAnimated( { animations, ...props }, ref )
		);
	}
);

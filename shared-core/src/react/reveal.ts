import { createElement, forwardRef } from 'react';
import { useAnimated, type AnimatedProps } from './use-animated';

export type RevealProps = AnimatedProps;

/** Animates its element, or with `unit: 'children'` what is in it. */
export const Reveal = /* @__PURE__ */ forwardRef< HTMLElement, RevealProps >(
	function RevealElement( props, ref ) {
		const {
			animations = props.states || props.state
				? []
				: [ { effect: 'fade-up' } ],
		} = props;
		return createElement(
			props.as ?? 'div',
			useAnimated( { ...props, animations }, ref )
		);
	}
);

import {
	createElement,
	forwardRef,
	useImperativeHandle,
	useRef,
	type ElementType,
	type HTMLAttributes,
} from 'react';
import { marquee, type MarqueeOptions } from '../runtime/marquee';
import { useBeforePaint } from './hooks';

export interface MarqueeProps extends HTMLAttributes< HTMLElement > {
	/** The element to render. */
	as?: ElementType;
	/** The same as a block's. */
	options?: MarqueeOptions;
}

/** Moves its children along in a seamless band. */
export const Marquee = /* @__PURE__ */ forwardRef< HTMLElement, MarqueeProps >(
	function MarqueeElement( { as = 'div', options, ...dom }, forwarded ) {
		const ref = useRef< HTMLElement >( null );
		useImperativeHandle( forwarded, () => ref.current as HTMLElement );
		useBeforePaint(
			() => ( ref.current ? marquee( ref.current, options ) : undefined ),
			[ JSON.stringify( options ), as ]
		);
		return createElement( as, { ...dom, ref } );
	}
);

/* The differences that matter here cannot be tested for without drawing, so each engine is known by a property of its own. */

export const isWebKit = () => CSS.supports( '-webkit-nbsp-mode:space' );

export const isGecko = () => CSS.supports( '-moz-orient:inline' );

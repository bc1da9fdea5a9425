/** Only WebKit knows this property. Its faults that matter here cannot be tested for without drawing. */
export const isWebKit = () => CSS.supports( '-webkit-nbsp-mode:space' );

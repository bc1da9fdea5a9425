const EDITING_EVENTS = [
	'pointerdown',
	'keydown',
	'beforeinput',
	'compositionstart',
];

const CONTROLS = 'button,input,select,label,summary';

interface Handlers {
	/** The author wants the block back as it is. */
	stop: () => void;
	/** They are pressing a control, which must not move before it is released, or the click is lost. */
	pause?: () => void;
	/** Whether an event is not editing after all. */
	isPartOfIt?: ( event: Event ) => boolean;
}

/** Listens for the author going back to work in the canvas, until the signal fires. */
export function onEditing(
	canvas: Element,
	{ stop, pause, isPartOfIt }: Handlers,
	signal: AbortSignal
) {
	const options = { capture: true, signal };
	const listener = ( event: Event ) => {
		if ( isPartOfIt?.( event ) ) {
			return;
		}
		const { type, target } = event;
		const isPress =
			type === 'pointerdown' && ( target as Element ).closest( CONTROLS );
		if ( pause && isPress ) {
			pause();
			canvas.ownerDocument.addEventListener( 'pointerup', stop, options );
			canvas.ownerDocument.addEventListener(
				'pointercancel',
				stop,
				options
			);
		} else {
			stop();
		}
	};
	for ( const type of EDITING_EVENTS ) {
		canvas.addEventListener( type, listener, options );
	}
}

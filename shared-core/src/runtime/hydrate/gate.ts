/** The server's class that hides an entrance, by a CSS animation that runs out. */
export const GATE = 'letterplay-wait';

/** Unlike `remove()`, this writes nothing if the class is not there. */
const open = ( host: Element ) => host.classList.toggle( GATE, false );

let keeper: MutationObserver | undefined;

/** Takes the gate off for good. WordPress's router puts the server's classes back on the elements that it reuses. */
export function openGate( host: Element ): void {
	open( host );
	keeper ??= new MutationObserver( ( records ) =>
		records.forEach( ( { target } ) => open( target as Element ) )
	);
	keeper.observe( host, { attributeFilter: [ 'class' ] } );
}

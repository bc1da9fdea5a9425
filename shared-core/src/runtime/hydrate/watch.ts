type Stop = () => void;

/**
 * Mounts every element under `root` that has the attribute, now and as they are
 * added, and unmounts those that leave or whose attribute changes. WordPress's
 * router fires no event, so the DOM is the only witness of client-side paging.
 */
export function watchElements(
	root: Document | Element,
	attribute: string,
	mount: ( element: HTMLElement ) => Stop | void
): Stop {
	const mounted = new Map< Node, Stop | void >();
	const selector = `[${ attribute }]`;
	const unmount = ( node: Node ) => {
		mounted.get( node )?.();
		mounted.delete( node );
	};
	const scan = ( node: Node ) => {
		for ( const element of [
			node,
			...( ( node as Partial< Element > ).querySelectorAll?.(
				selector
			) ?? [] ),
		] ) {
			if (
				( element as Partial< Element > ).matches?.( selector ) &&
				! mounted.has( element ) &&
				root.contains( element )
			) {
				try {
					mounted.set( element, mount( element as HTMLElement ) );
				} catch ( error ) {
					reportError( error );
				}
			}
		}
	};
	const observer = new MutationObserver( ( records ) => {
		if ( records.some( ( record ) => record.removedNodes[ 0 ] ) ) {
			mounted.forEach(
				( _, node ) => root.contains( node ) || unmount( node )
			);
		}
		for ( const { attributeName, addedNodes, target } of records ) {
			if ( attributeName ) {
				unmount( target );
				scan( target );
			}
			addedNodes.forEach( scan );
		}
	} );
	observer.observe( root, {
		subtree: true,
		childList: true,
		attributeFilter: [ attribute ],
	} );
	scan( root );
	return () => {
		// The plugin's scripts watch for as long as the page lives.
		if ( typeof LETTERPLAY_FRONT === 'undefined' ) {
			observer.disconnect();
			mounted.forEach( ( _, node ) => unmount( node ) );
		}
	};
}

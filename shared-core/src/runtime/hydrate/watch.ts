type Stop = () => void;

/** Text has neither method, and a document only one. */
type Searchable = Node &
	Partial< Pick< Element, 'matches' | 'querySelectorAll' > >;

/** The node and everything in it that matches. */
const matchesIn = ( node: Searchable, selector: string ) =>
	[ node, ...( node.querySelectorAll?.( selector ) ?? [] ) ].filter(
		( each ) => each.matches?.( selector )
	);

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

	function unmount( node: Node ) {
		mounted.get( node )?.();
		mounted.delete( node );
	}

	function scan( node: Node ) {
		for ( const element of matchesIn( node, `[${ attribute }]` ) ) {
			if ( ! mounted.has( element ) && root.contains( element ) ) {
				try {
					mounted.set( element, mount( element as HTMLElement ) );
				} catch ( error ) {
					reportError( error );
				}
			}
		}
	}

	const observer = new MutationObserver( ( records ) => {
		if ( records.some( ( { removedNodes } ) => removedNodes.length > 0 ) ) {
			[ ...mounted.keys() ]
				.filter( ( node ) => ! root.contains( node ) )
				.forEach( unmount );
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
		observer.disconnect();
		[ ...mounted.keys() ].forEach( unmount );
	};
}

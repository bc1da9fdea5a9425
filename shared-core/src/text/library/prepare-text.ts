import type { SplitOptions } from './options';

/** Rewrites the hosts' text nodes in place; returns what puts back those not edited since. */
export function prepareText(
	hosts: HTMLElement[],
	prepare: NonNullable< SplitOptions[ 'prepareText' ] >,
	isIgnored: ( element: Element ) => boolean
): () => void {
	const changes: Array< [ node: Text, before: string, after: string ] > = [];
	const visit = ( element: HTMLElement ) => {
		for ( const node of element.childNodes ) {
			if ( node.nodeType === 3 ) {
				const { data } = node as Text;
				changes.push( [
					node as Text,
					data,
					`${ prepare( data, element ) ?? data }`,
				] );
			} else if (
				node.nodeType === 1 &&
				! isIgnored( node as Element )
			) {
				visit( node as HTMLElement );
			}
		}
	};
	// Every call comes before any write, so that a hook that throws changes nothing.
	hosts.forEach( visit );
	const made = changes.filter( ( [ , before, after ] ) => before !== after );
	for ( const [ node, , after ] of made ) {
		node.data = after;
	}
	return () => {
		for ( const [ node, before, after ] of made ) {
			if ( node.data === after ) {
				node.data = before;
			}
		}
	};
}

import { isElement, isText } from '../nodes';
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
			if ( isText( node ) ) {
				const { data } = node;
				changes.push( [
					node,
					data,
					`${ prepare( data, element ) ?? data }`,
				] );
			} else if ( isElement( node ) && ! isIgnored( node ) ) {
				visit( node );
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

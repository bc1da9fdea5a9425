import type { Job, Look, Refinements } from './model';
import { TYPE, difference, styleOf } from './styles';
import { lineCss } from './underlines';

/** Walks the host for its text and for how each run of it looks. */
export function collect(
	job: Job,
	inspect: Refinements[ 'inspect' ] = ( element, outer ) => ( {
		style: styleOf( element ),
		css: outer
			? difference( TYPE, styleOf( element ), styleOf( job.host ) ) +
				lineCss( styleOf( element ) )
			: '',
	} )
) {
	function visit( element: HTMLElement, outer?: Look ) {
		const look = inspect( element, outer );
		if ( look ) {
			for ( const node of element.childNodes as Iterable< Text > ) {
				if ( node.nodeType === 1 ) {
					visit( node as Node as HTMLElement, look );
				} else if ( node.nodeType === 3 ) {
					const start = job.text.length;
					job.runs.push( {
						node,
						look,
						text: node.data,
						start,
						origin: start,
					} );
					job.text += node.data;
				}
			}
			job.text += look.block || element.localName === 'br' ? '\n' : '';
		}
	}
	visit( job.host );
}

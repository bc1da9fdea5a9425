import type { Job, Look, Refinements } from './model';
import { TYPE, difference, styleOf } from './styles';

const LINK = [ 'text-decoration', 'text-decoration-thickness', 'text-underline-offset', 'text-decoration-skip-ink' ];

const inspectPlain =
	( host: HTMLElement ): Refinements[ 'inspect' ] =>
	( element ) => {
		const style = styleOf( element );
		const lined = style.textDecorationLine !== 'none';
		return {
			style,
			lined,
			css:
				element === host
					? ''
					: difference( TYPE, style, styleOf( host ) ) +
					  ( lined ? difference( LINK, style ) : '' ),
		};
	};

/** Walks the host for its text and for how each run of it looks. */
export function collect( job: Job, inspect = inspectPlain( job.host ) ) {
	function visit( element: HTMLElement, outer?: Look ) {
		const look = inspect( element, outer );
		if ( ! look ) {
			return;
		}
		const { display, whiteSpace } = look.style;
		const edge = /^(inl|ruby|cont)/.test( display ) || ! outer ? '' : '\n';
		job.text += element.localName === 'br' ? '\n' : edge;
		for ( const node of element.childNodes ) {
			if ( node.nodeType === 1 ) {
				visit( node as HTMLElement, look );
			} else if ( node.nodeType === 3 ) {
				const start = job.text.length;
				const { data } = node as Text;
				const text = /^no/.test( whiteSpace ) ? data.replace( /[\t\n]/g, ' ' ) : data;
				job.runs.push( { node: node as Text, look, text, start, origin: start } );
				job.text += text;
			}
		}
		job.text += edge;
	}
	visit( job.host );
}

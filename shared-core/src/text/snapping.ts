import { right } from './box';
import { isWebKit } from './engines';
import { continues, groupNeighbours } from './fragments';
import type { Fragment, Job } from './model';
import { pixels } from './styles';
import type { Box } from './types';

function unsnapLine( { ruler, boxes }: Job, line: Fragment[] ) {
	const [ { run, rtl, box: first } ] = line;
	const range = new Range();
	range.selectNode( run.node );
	const whole = boxes( range ).find(
		( at ) =>
			at.y === first.y && at.x < first.x + 1 && right( at ) > first.x + 1
	);
	if ( ! whole ) {
		return;
	}
	const letterSpacing = pixels( run.look.style.letterSpacing );
	const wordSpacing = pixels( run.look.style.wordSpacing );
	const widthOf = ( text: string ) =>
		ruler( run.look, text, 'normal' ).width +
		letterSpacing * text.length +
		wordSpacing * ( text.split( ' ' ).length - 1 );
	const along = ( at: Box ) =>
		rtl ? right( whole ) - right( at ) : at.x - whole.x;

	let text = along( first ) > 1 ? ' ' : '';
	line.forEach( ( { box: at, content, start }, index ) => {
		text += start > line[ index - 1 ]?.end ? ` ${ content }` : content;
		const lost = widthOf( text ) - widthOf( content ) - along( at );
		// Any other answer means that the canvas lacks something of the page's, such as justification.
		if ( lost > 0 && lost < 1 ) {
			at.x += rtl ? -lost : lost;
		}
	} );
}

/**
 * WebKit rounds the box of a part of a line out to whole pixels, so letters would jump
 * when the real text returns. A whole line is exact, and a canvas gives the way along it.
 */
export function unsnap( job: Job ) {
	if ( isWebKit() ) {
		for ( const line of groupNeighbours( job.fragments, continues ) ) {
			unsnapLine( job, line );
		}
	}
}

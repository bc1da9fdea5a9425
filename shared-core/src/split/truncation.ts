import { box, middle, right } from './box';
import type { Fragment } from './model';
import type { Ruler } from './ruler';
import { LINE } from './segment';

/** Whether the host cuts its text short with an ellipsis. */
export const isTruncated = ( host: Element, style: CSSStyleDeclaration ) =>
	style.overflow !== 'visible' &&
	( style.webkitLineClamp === 'none'
		? style.textOverflow === 'ellipsis' && host.scrollWidth > host.clientWidth
		: host.scrollHeight > host.clientHeight + parseFloat( style.fontSize ) / 2 );

/** Drops the graphemes that the ellipsis stands for, and adds it. */
export function truncate(
	fragments: Fragment[],
	host: Element,
	style: CSSStyleDeclaration,
	ruler: Ruler
): Fragment[] {
	const rtl = style.direction === 'rtl';
	const floor = host.clientTop + host.clientHeight - parseFloat( style.paddingBottom );
	const shown = fragments.filter( ( fragment ) => middle( fragment.box_ ) < floor );
	while ( shown[ 0 ] ) {
		const last = shown[ shown.length - 1 ];
		const at = last.box_;
		const { width } = ruler( last.run_.look_, '…' );
		const dots = box( rtl ? at.x - width : right( at ), at.y, width, at.height );
		if (
			last.begins_ & LINE ||
			( rtl
				? dots.x >= host.clientLeft + parseFloat( style.paddingLeft )
				: right( dots ) <= host.clientLeft + host.clientWidth - parseFloat( style.paddingRight ) )
		) {
			shown.push( { ...last, start_: last.end_, text_: '…', box_: dots, begins_: 0, css_: '', generated_: true } );
			break;
		}
		shown.pop();
	}
	return shown;
}

import { box, middle, right } from '../box';

import { generatedAfter } from './hyphens';
import type { RichJob } from './model';

/** Whether the host cuts its text short with an ellipsis. */
export const isTruncated = ( host: Element, style: CSSStyleDeclaration ) =>
	style.overflow !== 'visible' &&
	( style.webkitLineClamp === 'none'
		? style.textOverflow === 'ellipsis' &&
			host.scrollWidth > host.clientWidth
		: host.scrollHeight >
			host.clientHeight + parseFloat( style.fontSize ) / 2 );

/** Drops the graphemes that the ellipsis stands for, and adds it. */
export function truncate( job: RichJob ) {
	const { host, style } = job;
	if ( ! isTruncated( host, style ) ) {
		return;
	}
	const rtl = style.direction === 'rtl';
	const floor =
		host.clientTop + host.clientHeight - parseFloat( style.paddingBottom );
	const leftEdge = host.clientLeft + parseFloat( style.paddingLeft );
	const rightEdge =
		host.clientLeft + host.clientWidth - parseFloat( style.paddingRight );
	const shown = job.fragments.filter(
		( fragment ) => middle( fragment.box ) < floor
	);
	job.fragments = shown;
	while ( shown.length > 0 ) {
		const last = shown.pop()!;
		const at = last.box;
		const { width } = job.ruler( { style, css: '' }, '…' );
		const dots = box(
			rtl ? at.x - width : right( at ),
			at.y,
			width,
			at.height
		);
		if (
			last.begins.lines ||
			( rtl ? dots.x >= leftEdge : right( dots ) <= rightEdge )
		) {
			shown.push( last, {
				...generatedAfter( last, '…', dots ),
				css: '',
			} );
			break;
		}
	}
}

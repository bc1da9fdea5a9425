import { drawText } from '../text/draw';
import { measureText } from '../text/measure';
import { isPlain } from '../text/plain';
import { SPLIT } from '../text/attributes';
import type { Cut, CutOptions, Measured } from '../text/types';
import type { TypographySource } from '../timeline/roles/targets';

/** Fetches the typography module if the text needs it and the page lacks it. Gives nothing otherwise. */
export function fetchTypographyFor(
	host: HTMLElement,
	options: Partial< CutOptions >,
	source: TypographySource
): Promise< unknown > | undefined {
	const canCut =
		source.parts.typography ||
		host.hasAttribute( SPLIT ) ||
		isPlain( host, options );
	return canCut ? undefined : source.load( 'typography' );
}

/** Measures with what the page has. Text that needs more has no pieces. */
export const measureWith = (
	host: HTMLElement,
	options: CutOptions,
	{ parts: { typography, pairs } }: TypographySource
): Measured => measureText( host, { ...options, typography, pairs } );

export const cutWith = (
	host: HTMLElement,
	options: CutOptions,
	source: TypographySource
): Cut => drawText( measureWith( host, options, source ) );

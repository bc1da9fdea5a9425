import { drawText } from './draw';
import { measureText } from './measure';
import type { Unit } from './types';

export function splitText( target: HTMLElement, { type = 'chars' }: { type?: string } = {} ) {
	return drawText( measureText( target, { units: type.split( ',' ) as Unit[] } ) );
}

import type { Cutter } from '../../renderers/morph/draw-letters';
import type { Settings } from '../../schema/resolve-morph';
import { triggers } from '../../schema/triggers';
import type { Parts, PartSource } from '../parts';

export const driverNameOf = ( { trigger }: Settings ) =>
	( triggers[ trigger ] ?? triggers.view ).driver;

/** The parts that must be there before a morph plays. */
export const morphPartNamesOf = ( settings: Settings ) =>
	[ 'split', driverNameOf( settings ) ] as const;

export const cutterOf =
	( source: PartSource ): Cutter =>
	( sentence ) =>
		( source.parts as Parts ).split.cutWith(
			sentence,
			{ units: [ 'words', 'chars' ] },
			source
		);

import { styleOf } from '../../renderers/morph/styles';
import type { Tools } from '../../renderers/morph/transitions';
import type { Settings } from '../../schema/resolve-morph';
import { triggers } from '../../schema/triggers';
import { cutWith } from '../../targets/text-cutting';
import type { PartSource } from '../parts';

export const driverNameOf = ( { trigger }: Settings ) =>
	( triggers[ trigger ] ?? triggers.view ).driver;

export const toolsOf = ( { style }: Settings, source: PartSource ): Tools => ( {
	style: styleOf( style, source.parts ),
	cut: ( sentence ) =>
		cutWith( sentence, { units: [ 'words', 'chars' ] }, source ),
} );

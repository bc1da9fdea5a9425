import { resolveMorph } from '../../shared-core/src/schema/resolve-morph';
import { playableLayers } from '../layers/view';
import type { MorphAttributes } from '../morph/attributes';
import { stageText } from '../morph/stage-text';
import { useAnimatedBlock } from '../page/use-animated-block';
import { ExportButton } from './export-button';
import { recordMorph } from './record-morph';
import { recordSplit } from './record-split';

export function SplitTextExport( { clientId }: { clientId: string } ) {
	const { animations } = useAnimatedBlock( clientId );
	return (
		<ExportButton
			clientId={ clientId }
			name="split-text"
			record={ ( block ) =>
				animations.length
					? recordSplit( block, playableLayers( animations ) )
					: undefined
			}
		/>
	);
}

export function LetterMorphExport( {
	clientId,
	attributes,
}: {
	clientId: string;
	attributes: MorphAttributes;
} ) {
	function record( block: HTMLElement ) {
		const text = stageText( attributes, block.ownerDocument );
		return text.phrases.length > 1
			? recordMorph( block, text, resolveMorph( attributes.options ) )
			: undefined;
	}
	return (
		<ExportButton
			clientId={ clientId }
			name="letter-morph"
			record={ record }
		/>
	);
}

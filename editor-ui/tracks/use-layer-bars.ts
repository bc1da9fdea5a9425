import { store as blockEditorStore } from '@wordpress/block-editor';
import { useDispatch, useRegistry, useSelect } from '@wordpress/data';
import { editLayer, type Patch } from '../layers/edit';
import { effectLabel } from '../layers/labels';
import { viewOf } from '../layers/view';
import { blockTitle, readBlock } from '../page/blocks';
import type { SurveyedLayer } from '../page/survey';
import { surveyAgain } from '../page/use-survey';
import { writeAnimations } from '../page/write';
import { usePresets } from '../presets';
import { blockElement } from '../preview/block-element';
import type { Stretch } from './stretch';

/** Gives what the bars of all layers have in common: their names, and the way to their blocks. */
export function useLayerBars() {
	const registry = useRegistry();
	const presets = usePresets();
	const { selectBlock } = useDispatch( blockEditorStore );
	const selected = useSelect(
		( select ) => select( blockEditorStore ).getSelectedBlockClientId(),
		[]
	);
	return (
		{ block, index }: SurveyedLayer,
		patchFor: ( stretch: Stretch ) => Patch
	) => ( {
		id: `${ block.clientId } ${ index }`,
		label: block.text || blockTitle( block ),
		detail: effectLabel( viewOf( block.animations[ index ] ).effect ),
		isSelected: block.clientId === selected,
		onSelect() {
			selectBlock( block.clientId );
			blockElement( block.clientId )?.scrollIntoView( {
				block: 'nearest',
			} );
		},
		onChange( stretch: Stretch ) {
			const { animations } = readBlock(
				registry,
				block.clientId,
				presets
			);
			writeAnimations(
				registry,
				block.clientId,
				animations.map( ( stored, at ) =>
					at === index
						? editLayer( stored, patchFor( stretch ) )
						: stored
				)
			);
			surveyAgain();
		},
	} );
}

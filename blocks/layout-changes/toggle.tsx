import { store as blockEditorStore } from '@wordpress/block-editor';
import { ToggleControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { AnimationPanelFill } from '../../editor-ui/panel/slot';
import { settingsOf, withSettings } from '../../editor-ui/stored/settings';

export function LayoutToggle( { clientId }: { clientId: string } ) {
	const { name, attributes, isContainer } = useSelect(
		( select ) => {
			const { getBlockName, getBlockAttributes, getBlockCount } =
				select( blockEditorStore );
			return {
				name: getBlockName( clientId ),
				attributes: getBlockAttributes( clientId ),
				isContainer: getBlockCount( clientId ) > 0,
			};
		},
		[ clientId ]
	);
	const { updateBlockAttributes } = useDispatch( blockEditorStore );
	const isOn = settingsOf( attributes ).layout === true;
	if ( ! isContainer && ! isOn ) {
		return null;
	}

	const help =
		name === 'core/query' && ! attributes?.enhancedPagination
			? __(
					'For posts to glide between pages, also turn off “Reload full page” under Advanced.',
					'letterplay'
				)
			: __(
					'What is added, removed, moved or opened inside this block glides instead of jumping.',
					'letterplay'
				);
	return (
		<AnimationPanelFill>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Animate layout changes', 'letterplay' ) }
				help={ help }
				checked={ isOn }
				onChange={ ( checked ) =>
					updateBlockAttributes(
						clientId,
						withSettings( attributes, {
							layout: checked || undefined,
						} )
					)
				}
			/>
		</AnimationPanelFill>
	);
}

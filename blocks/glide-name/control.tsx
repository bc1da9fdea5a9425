import { store as blockEditorStore } from '@wordpress/block-editor';
import { TextControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { AnimationPanelFill } from '../../editor-ui/panel/slot';
import { editorData } from '../../editor-ui/settings/editor-data';
import { settingsOf, withSettings } from '../../editor-ui/stored/settings';

const hasTransitions = editorData.settings.pageTransition !== 'none';

/** Offered once the site has a page transition, and wherever a block has a name from before. */
export function GlideName( { clientId }: { clientId: string } ) {
	const attributes = useSelect(
		( select ) => select( blockEditorStore ).getBlockAttributes( clientId ),
		[ clientId ]
	);
	const { updateBlockAttributes } = useDispatch( blockEditorStore );
	const { glide } = settingsOf( attributes );
	const name = typeof glide === 'string' ? glide : '';
	const [ hadName ] = useState( name !== '' );
	if ( ! hasTransitions && ! hadName ) {
		return null;
	}

	function rename( typed: string ) {
		// WordPress would rewrite these in a block comment.
		const kept = typed.replace( /[&<>\\]/g, '' );
		updateBlockAttributes(
			clientId,
			withSettings( attributes, { glide: kept || undefined } )
		);
	}

	return (
		<AnimationPanelFill>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Name between pages', 'letterplay' ) }
				help={
					hasTransitions
						? __(
								'Give a block on another page the same name, and one glides into the other.',
								'letterplay'
							)
						: __(
								'It glides once a page transition is chosen in Letterplay’s settings.',
								'letterplay'
							)
				}
				maxLength={ 64 }
				value={ name }
				onChange={ rename }
			/>
		</AnimationPanelFill>
	);
}

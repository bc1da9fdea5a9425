import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { animationIcon, outlinedPlayIcon } from '../icons';
import { startPreview } from '../preview/session';
import { GalleryDropdown } from './gallery-dropdown';
import { Panel, type PanelProps } from './panel';

interface Props extends PanelProps {
	/** The panel, while the inspector is showing it. */
	inspectorPanel: HTMLElement | null;
}

/** Opens the gallery. Where the inspector is closed or has no room for the panel, as in a pattern, it opens that. */
export function Toolbar( { inspectorPanel, ...props }: Props ) {
	const { layers, tracks } = props;
	return (
		<BlockControls group="other">
			<GalleryDropdown
				layers={ layers }
				instead={ () =>
					layers.current && ! inspectorPanel ? (
						<Panel { ...props } />
					) : undefined
				}
				popoverProps={ { placement: 'bottom-start', offset: 12 } }
				toggle={ ( button ) => (
					<ToolbarButton
						{ ...button }
						icon={ animationIcon }
						label={ __( 'Animation', 'letterplay' ) }
					/>
				) }
			/>
			{ layers.current && (
				<ToolbarButton
					icon={ outlinedPlayIcon }
					label={ __( 'Preview animation', 'letterplay' ) }
					onClick={ () => startPreview( tracks ) }
				/>
			) }
		</BlockControls>
	);
}

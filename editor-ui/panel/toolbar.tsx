import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { AT_THE_SIDE } from '../controls/use-beside-sidebar';
import { animationIcon, outlinedPlayIcon } from '../icons';
import { startPreview } from '../preview/session';
import { GalleryDropdown } from './gallery-dropdown';
import { Panel, type PanelProps } from './panel';

const UNDER_THE_BUTTON = {
	placement: 'bottom-start',
	offset: 12,
	flip: true,
	resize: true,
} as const;

interface Props extends PanelProps {
	/** The panel, while the inspector is showing it. */
	inspectorPanel: HTMLElement | null;
}

/** Opens the gallery. Where the inspector is closed or has no room for the panel, as in a pattern, it opens that. */
export function Toolbar( { inspectorPanel, ...props }: Props ) {
	const { layers, tracks } = props;
	const opensPanel = !! layers.current && ! inspectorPanel;
	return (
		<BlockControls group="other">
			<GalleryDropdown
				layers={ layers }
				instead={
					opensPanel ? () => <Panel { ...props } /> : undefined
				}
				popoverProps={ opensPanel ? AT_THE_SIDE : UNDER_THE_BUTTON }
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

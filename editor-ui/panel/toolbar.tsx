import { BlockControls } from '@wordpress/block-editor';
import { Dropdown, ToolbarButton } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { animationIcon, outlinedPlayIcon } from '../icons';
import { startPreview } from '../preview/session';
import { GalleryDropdown } from './gallery-dropdown';
import { Panel, type PanelProps } from './panel';

const label = __( 'Animation', 'letterplay' );
const popoverProps = {
	placement: 'bottom-start',
	offset: 12,
	shift: true,
} as const;

/** Opens the gallery, or the whole panel where the inspector shows none. */
export function Toolbar( {
	hasInspector,
	...props
}: PanelProps & { hasInspector: boolean } ) {
	const { layers, tracks } = props;
	const toggle = ( button: object ) => (
		<ToolbarButton { ...button } icon={ animationIcon } label={ label } />
	);
	return (
		<BlockControls group="other">
			{ hasInspector ? (
				<GalleryDropdown
					layers={ layers }
					popoverProps={ popoverProps }
					toggle={ toggle }
				/>
			) : (
				<Dropdown
					contentClassName="letterplay-popover has-panel"
					expandOnMobile
					headerTitle={ label }
					popoverProps={ popoverProps }
					renderToggle={ ( { isOpen, onToggle } ) =>
						toggle( {
							onClick: onToggle,
							'aria-expanded': isOpen,
							'aria-haspopup': 'dialog',
						} )
					}
					renderContent={ () => <Panel { ...props } /> }
				/>
			) }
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

import {
	Button,
	DropdownMenu,
	MenuGroup,
	MenuItem,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { closeSmall, moreVertical, plus } from '@wordpress/icons';
import { ClipboardMenuItems } from '../clipboard/menu-items';
import { GalleryDropdown } from './gallery-dropdown';
import type { Layers } from './use-layers';

export function Header( {
	layers,
	onClose: closePanel,
}: {
	layers: Layers;
	onClose?: () => void;
} ) {
	const { block, current } = layers;
	return (
		<div className="letterplay-panel__header">
			<h2>{ __( 'Animation', 'letterplay' ) }</h2>
			{ current && (
				<GalleryDropdown
					adds
					layers={ layers }
					toggle={ ( props ) => (
						<Button
							{ ...props }
							size="small"
							accessibleWhenDisabled
							icon={ plus }
							label={ __( 'Add layer', 'letterplay' ) }
							disabled={ ! layers.canAdd }
						/>
					) }
				/>
			) }
			<DropdownMenu
				icon={ moreVertical }
				label={ __( 'Animation options', 'letterplay' ) }
				toggleProps={ { size: 'small' } }
			>
				{ ( { onClose } ) => (
					<MenuGroup>
						<ClipboardMenuItems
							clientIds={ [ block.clientId ] }
							onClose={ onClose }
						/>
						<MenuItem
							disabled={ ! current }
							onClick={ () => {
								block.setAnimations( [] );
								onClose();
							} }
						>
							{ __( 'Remove animation', 'letterplay' ) }
						</MenuItem>
					</MenuGroup>
				) }
			</DropdownMenu>
			{ closePanel && (
				<Button
					className="letterplay-popover__close"
					size="small"
					icon={ closeSmall }
					label={ __( 'Close animation settings', 'letterplay' ) }
					onClick={ closePanel }
				/>
			) }
		</div>
	);
}

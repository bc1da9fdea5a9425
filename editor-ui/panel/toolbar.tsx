import { BlockControls } from '@wordpress/block-editor';
import { Button, ToolbarButton } from '@wordpress/components';
import { useFocusOnMount } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Gallery } from '../gallery/gallery';
import { animationIcon, outlinedPlayIcon } from '../icons';
import { startPreview } from '../preview/session';
import { Panel, type PanelProps } from './panel';
import { SideDropdown } from './side-dropdown';

interface Props extends PanelProps {
	/** The panel, while the inspector is showing it. */
	inspectorPanel: HTMLElement | null;
	/** Turns the inspector to the panel's tab, if it can. */
	openTab?: () => boolean;
}

export const animationToggle = ( props: object ) => (
	<ToolbarButton
		{ ...props }
		icon={ animationIcon }
		label={ __( 'Animation', 'letterplay' ) }
	/>
);

/** The gallery, and then the controls: in the inspector, or here if that is closed. */
function GalleryThenControls( {
	inspectorPanel,
	openTab,
	onClose,
	...props
}: Props & { onClose: () => void } ) {
	const { block, index, current } = props.layers;
	const [ controlsAt, setControlsAt ] = useState< 'inspector' | 'here' >();
	const focusRef = useFocusOnMount( true );

	function showControls() {
		setControlsAt( inspectorPanel || openTab?.() ? 'inspector' : 'here' );
	}

	useEffect( () => {
		if ( controlsAt !== 'inspector' || ! inspectorPanel ) {
			return;
		}
		onClose();
		// Once a first pick has given the panel its height.
		window.requestAnimationFrame( () =>
			inspectorPanel
				.querySelector( '.letterplay-panel__section' )
				?.scrollIntoView( { block: 'nearest' } )
		);
	}, [ controlsAt, inspectorPanel, onClose ] );

	return controlsAt === 'here' ? (
		<div ref={ focusRef } tabIndex={ -1 }>
			<Panel { ...props } onClose={ onClose } />
		</div>
	) : (
		<Gallery
			clientIds={ [ block.clientId ] }
			index={ index }
			onPick={ showControls }
			onClose={ onClose }
		>
			{ current && (
				<Button __next40pxDefaultSize onClick={ showControls }>
					{ __( 'Adjust', 'letterplay' ) }
				</Button>
			) }
		</Gallery>
	);
}

export function Toolbar( props: Props ) {
	return (
		<BlockControls group="other">
			<SideDropdown toggle={ animationToggle }>
				{ ( close ) => (
					<GalleryThenControls { ...props } onClose={ close } />
				) }
			</SideDropdown>
			{ props.layers.current && (
				<ToolbarButton
					icon={ outlinedPlayIcon }
					label={ __( 'Preview animation', 'letterplay' ) }
					onClick={ () => startPreview( props.tracks ) }
				/>
			) }
		</BlockControls>
	);
}

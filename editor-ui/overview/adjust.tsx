import { Button } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { tracksWith } from '../page/company';
import { useAnimatedBlock } from '../page/use-animated-block';
import { Panel } from '../panel/panel';
import { SideDropdown } from '../panel/side-dropdown';
import { useLayers } from '../panel/use-layers';
import { usePresets } from '../presets';

function Controls( {
	clientId,
	onClose,
}: {
	clientId: string;
	onClose: () => void;
} ) {
	const registry = useRegistry();
	const presets = usePresets();
	const block = useAnimatedBlock( clientId );
	// The block is selected, so its own tools replay it after each change.
	const tracks = useMemo(
		() => tracksWith( registry, block, presets ),
		[ registry, block, presets ]
	);
	return (
		<Panel
			layers={ useLayers( block ) }
			tracks={ tracks }
			onClose={ onClose }
		/>
	);
}

/** Opens a block's controls over the list, which is still there when they close. */
export const Adjust = ( { clientId }: { clientId: string } ) => (
	<SideDropdown
		toggle={ ( props ) => (
			<Button { ...props } size="small" variant="secondary">
				{ __( 'Adjust', 'letterplay' ) }
			</Button>
		) }
	>
		{ ( close ) => <Controls clientId={ clientId } onClose={ close } /> }
	</SideDropdown>
);

import {
	InspectorControls,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { memo, useState } from '@wordpress/element';
import { OverviewPanel } from '../overview/sidebar';
import { canAnimate } from '../page/abilities';
import type { Registry } from '../page/blocks';
import { useAnimatedBlock } from '../page/use-animated-block';
import { useLivePreview } from '../preview/use-live-preview';
import { openInspectorTab } from './inspector-tab';
import { Panel } from './panel';
import { Toolbar } from './toolbar';
import { useLayers } from './use-layers';

/** These have styles alone. A setting would split their inspector into tabs, and hide colour and type. */
const STYLES_ONLY = [ 'core/heading', 'core/paragraph' ];

function Tools( { clientId }: { clientId: string } ) {
	const block = useAnimatedBlock( clientId );
	const props = {
		layers: useLayers( block ),
		tracks: useLivePreview( block ),
	};
	const [ panel, setPanel ] = useState< HTMLElement | null >( null );
	const isEditable = useBlockEditingMode() === 'default';
	const tab = STYLES_ONLY.includes( block.name ) ? 'styles' : 'settings';
	const openTab = isEditable ? () => openInspectorTab( tab ) : undefined;

	return (
		<>
			<Toolbar
				{ ...props }
				inspectorPanel={ panel }
				openTab={ openTab }
			/>
			{ isEditable && (
				<InspectorControls
					group={ tab === 'styles' ? 'styles' : 'default' }
				>
					<div ref={ setPanel }>
						<Panel { ...props } />
					</div>
					<OverviewPanel />
				</InspectorControls>
			) }
		</>
	);
}

function ToolsIfOffered( { clientId }: { clientId: string } ) {
	const isOffered = useSelect(
		( select ) => canAnimate( select as Registry[ 'select' ], clientId ),
		[ clientId ]
	);
	return isOffered && <Tools clientId={ clientId } />;
}

/** All that the selected block gets. It takes only an id, so typing does not render it again. */
export const AnimationTools = memo( ToolsIfOffered );

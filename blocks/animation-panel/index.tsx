import { BlockSettingsMenuControls } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { createHigherOrderComponent } from '@wordpress/compose';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';
import type { ComponentType } from 'react';
import { ClipboardMenuItems } from '../../editor-ui/clipboard/menu-items';
import { registerFormats } from '../../editor-ui/formats';
import { OverviewSidebar } from '../../editor-ui/overview/sidebar';
import { AnimationTools } from '../../editor-ui/panel/animation-tools';
import { MultiToolbar } from '../../editor-ui/panel/multi-toolbar';
import { carryOver } from './carry-over';

// No hook here: this runs for every block, and only the selected one may cost anything.
const withAnimationTools = createHigherOrderComponent(
	( BlockEdit: ComponentType< BlockEditProps > ) =>
		( props: BlockEditProps ) => (
			<>
				<BlockEdit { ...props } />
				{ props.isSelected && (
					<AnimationTools clientId={ props.clientId } />
				) }
			</>
		),
	'withAnimationTools'
);

addFilter(
	'editor.BlockEdit',
	'letterplay/animation-tools',
	withAnimationTools
);
addFilter(
	'blocks.switchToBlockType.transformedBlock',
	'letterplay/carry-over',
	carryOver
);

registerFormats();

registerPlugin( 'letterplay', {
	render: () => (
		<>
			<OverviewSidebar />
			<MultiToolbar />
			<BlockSettingsMenuControls>
				{ ( { selectedClientIds, onClose } ) => (
					<ClipboardMenuItems
						clientIds={ selectedClientIds }
						onClose={ onClose }
					/>
				) }
			</BlockSettingsMenuControls>
		</>
	),
} );

import { __ } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';
import type { BlockEditProps } from '@wordpress/blocks';
import { createHigherOrderComponent } from '@wordpress/compose';
import { addFilter } from '@wordpress/hooks';
import type { ComponentType } from 'react';
import { styleIcon } from '../../editor-ui/motion-styles/icon';
import { Inherited } from '../../editor-ui/motion-styles/inherited';
import { useOptOut } from '../../editor-ui/motion-styles/opt-out';
import { useSiteStyle } from '../../editor-ui/motion-styles/store';
import { StylePanel } from '../../editor-ui/motion-styles/style-panel';
import { pluginSidebar } from '../../editor-ui/plugin-sidebar';
import { AnimationPanelFill } from '../../editor-ui/panel/slot';

function InheritedFill( { clientId }: { clientId: string } ) {
	const style = useSiteStyle();
	const [ isOff ] = useOptOut();
	return (
		style &&
		! isOff && (
			<AnimationPanelFill>
				<Inherited
					key={ clientId }
					clientId={ clientId }
					style={ style }
				/>
			</AnimationPanelFill>
		)
	);
}

const withInherited = createHigherOrderComponent(
	( BlockEdit: ComponentType< BlockEditProps > ) =>
		( props: BlockEditProps ) => (
			<>
				<BlockEdit { ...props } />
				{ props.isSelected && (
					<InheritedFill clientId={ props.clientId } />
				) }
			</>
		),
	'withInherited'
);

addFilter( 'editor.BlockEdit', 'letterplay/motion-styles', withInherited );

function StyleSidebar() {
	const PluginSidebar = pluginSidebar();
	return (
		PluginSidebar && (
			<PluginSidebar
				name="motion-style"
				title={ __( 'Motion style', 'letterplay' ) }
				icon={ styleIcon }
			>
				<StylePanel />
			</PluginSidebar>
		)
	);
}

registerPlugin( 'letterplay-motion-styles', { render: StyleSidebar } );

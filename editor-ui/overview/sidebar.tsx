import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ComponentType, ReactNode } from 'react';
import { animationIcon } from '../icons';
import { Overview } from './overview';

type Sidebar = ComponentType< {
	name: string;
	title: string;
	icon: ReactNode;
	children: ReactNode;
} >;

const title = __( 'Page animations', 'letterplay' );

/** Not imported: the widgets screen has no such sidebar, and forbids the package. */
const pluginSidebar = () =>
	( window as { wp?: { editor?: { PluginSidebar?: Sidebar } } } ).wp?.editor
		?.PluginSidebar;

export function OverviewSidebar() {
	const PluginSidebar = pluginSidebar();
	return (
		PluginSidebar && (
			<PluginSidebar
				name="overview"
				title={ title }
				icon={ animationIcon }
			>
				<Overview />
			</PluginSidebar>
		)
	);
}

/** The overview in the block inspector, for screens that cannot have the sidebar. */
export const OverviewPanel = () =>
	! pluginSidebar() && (
		<PanelBody
			className="letterplay-overview-panel"
			title={ title }
			initialOpen={ false }
		>
			<Overview />
		</PanelBody>
	);

import type { ComponentType, ReactNode } from 'react';

type Sidebar = ComponentType< {
	name: string;
	title: string;
	icon: ReactNode;
	children: ReactNode;
} >;

/** Not imported: the widgets screen has no such sidebar, and forbids the package. */
export const pluginSidebar = () =>
	( window as { wp?: { editor?: { PluginSidebar?: Sidebar } } } ).wp?.editor
		?.PluginSidebar;

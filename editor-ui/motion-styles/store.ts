import apiFetch from '@wordpress/api-fetch';
import { useSyncExternalStore } from '@wordpress/element';
import type { PresetDraft } from '../presets/store';
import { editorData } from '../settings/editor-data';
import { createSignal } from '../signal';
import type { MotionStyle } from './motion-style';

/** With an id, it replaces the style that has that id. */
export interface StyleDraft {
	id?: string;
	name: string;
	rules: unknown[];
}

const styles = createSignal( editorData.motionStyles );
const siteStyle = createSignal( editorData.settings.motionStyle );

async function send( method: string, path = '', data?: object ) {
	const response = await apiFetch< {
		styles: MotionStyle[];
		ids?: string[];
	} >( {
		path: `/letterplay/v1/motion-styles${ path }`,
		method,
		data,
	} );
	styles.set( response.styles );
	return response;
}

export const useMotionStyles = (): MotionStyle[] =>
	useSyncExternalStore( styles.subscribe, styles.get );

/** The style that visitors get, if there is one. */
export function useSiteStyle(): MotionStyle | undefined {
	const chosen = useSyncExternalStore( siteStyle.subscribe, siteStyle.get );
	return useMotionStyles().find( ( { id } ) => id === chosen );
}

export async function saveSiteStyle( motionStyle: string ): Promise< void > {
	await apiFetch( {
		path: '/letterplay/v1/settings',
		method: 'POST',
		data: { motionStyle },
	} );
	siteStyle.set( motionStyle );
}

/** The styles worth taking to another site: those that this one has stored, and the one that it uses. */
export async function fetchStylesToExport(): Promise< MotionStyle[] > {
	const { styles: all } = await send( 'GET' );
	return all.filter(
		( { id, isStored } ) => isStored || id === siteStyle.get()
	);
}

/** For a screen that has saved the choice along with other settings. */
export const noteSiteStyle = siteStyle.set;

/** Saves all of both or nothing, and gives the ids of the presets. */
export const saveStyles = async (
	drafts: StyleDraft[],
	presets: PresetDraft[] = []
) => ( await send( 'POST', '', { styles: drafts, presets } ) ).ids ?? [];

/** Resets a shipped style, and deletes any other. */
export const forgetStyle = ( id: string ) => send( 'DELETE', `/${ id }` );

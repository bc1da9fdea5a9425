import apiFetch from '@wordpress/api-fetch';
import { useSyncExternalStore } from '@wordpress/element';
import { editorData } from '../settings/editor-data';
import { createSignal } from '../signal';
import type { Preset } from './preset';

/** With an id, it replaces the preset that has that id. */
export interface PresetDraft {
	id?: string;
	name: string;
	animations: unknown[];
}

const presets = createSignal( editorData.presets );

async function send( method: string, path = '', data?: object ) {
	const response = await apiFetch< { presets: Preset[]; ids?: string[] } >( {
		path: `/letterplay/v1/presets${ path }`,
		method,
		data,
	} );
	presets.set( response.presets );
	return response;
}

/** The site's presets, deleted ones included. */
export const usePresets = (): Preset[] =>
	useSyncExternalStore( presets.subscribe, presets.get );

export const fetchPresets = async () => ( await send( 'GET' ) ).presets;

/** Saves all of them or none, and gives their ids. */
export const savePresets = async ( drafts: PresetDraft[] ) =>
	( await send( 'POST', '', { presets: drafts } ) ).ids ?? [];

export const updatePreset = ( id: string, changes: Partial< PresetDraft > ) =>
	send( 'PATCH', `/${ id }`, changes );

export const deletePreset = ( id: string ) => send( 'DELETE', `/${ id }` );

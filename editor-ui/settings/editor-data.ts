import type { AnimationOptions } from '../../shared-core/src/schema/animation';
import { defaultsOf } from '../../shared-core/src/schema/clean';
import type { Effect } from '../../shared-core/src/schema/effect';
import {
	settingsFields,
	type Settings,
} from '../../shared-core/src/schema/settings';
import type { Preset } from '../presets/preset';

/** What plugin/includes/editor.php prints before the script. */
interface EditorData {
	/** From the `letterplay_effects` filter. Each is a family of its own. */
	themeEffects: Record< string, Effect & { label: string } >;
	settings: Settings & { defaults: AnimationOptions };
	presets: Preset[];
	canManagePresets: boolean;
	/** Only for a user who may open that screen. */
	settingsUrl?: string;
}

declare global {
	interface Window {
		letterplayEditor?: Partial< EditorData >;
	}
}

export const editorData: EditorData = {
	themeEffects: {},
	settings: { ...defaultsOf( settingsFields ), defaults: {} },
	presets: [],
	canManagePresets: false,
	...window.letterplayEditor,
};

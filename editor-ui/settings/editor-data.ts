import type { AnimationOptions } from '../../shared-core/src/schema/animation';
import { defaultsOf } from '../../shared-core/src/schema/clean';
import type { Effect } from '../../shared-core/src/schema/effect';
import {
	settingsFields,
	type Settings,
} from '../../shared-core/src/schema/settings';
import type { MotionStyle } from '../motion-styles/motion-style';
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
	motionStyles: MotionStyle[];
	homeUrl: string;
	/** These three are filled in on the settings screen only. */
	blockTitles: Record< string, string >;
	postTypes: Record< string, string >;
	hasThemeScreens: boolean;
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
	motionStyles: [],
	homeUrl: window.location.origin,
	blockTitles: {},
	postTypes: {},
	hasThemeScreens: false,
	...window.letterplayEditor,
};

import type { drivers } from '../drivers/all';
import type { isOffOn } from '../environment/screen';
import type { StyleParts } from '../renderers/morph/styles';
import type { Layer } from '../schema/resolve';
import type { text } from '../targets/text';
import type { LetterPlacer, Typography } from '../text/model';
import type { watchLooks } from '../text/watch-looks';
import type { Watcher } from '../timeline/roles/player';
import type { Renderer } from '../timeline/roles/renderer';
import type { Schedule } from '../timeline/roles/schedule';
import type { Targets } from '../timeline/roles/targets';
import type { marqueeParts } from './marquee/parts';
import type { clip } from './overflow';
import type { paintParts } from './paint-parts';
import type { Arrangers } from './scene/arrangement';
import type { steering } from './steering';

/** Works out something of a layer before it plays. */
type Adjuster = ( layer: Layer ) => Partial< Layer >;

interface Watching {
	watch: Watcher;
}

/** Everything that a layer may pick by name. No part knows of another, so the order in which they arrive cannot matter. */
export type Parts = typeof drivers &
	StyleParts &
	typeof paintParts &
	typeof marqueeParts &
	Arrangers & {
		whole: Targets;
		children: Targets;
		split: typeof text;
		typography: Typography;
		looks: typeof watchLooks;
		pairs: LetterPlacer;

		plain: Schedule;
		stagger: Pick< Schedule, 'waitsOf' >;
		rounds: Pick< Schedule, 'timingOf' > & Watching;

		keyframes: { render: Renderer };
		media: Targets & { render: Renderer };
		surface: { render: Renderer };
		type: { render: Renderer };

		shape: Adjuster;
		spring: Adjuster;

		backdrop: Watching;
		glare: Watching;
		gone: Watching;
		overlay: Watching;
		restyle: Watching;
		spare: Watching;
		replay: Watching;
		clip: typeof clip;
		screens: typeof isOffOn;
		steering: typeof steering;
	};

export type PartName = keyof Parts;

/** The library has every part. A page has those whose scripts have run. */
export interface PartSource {
	parts: Partial< Parts >;
	/** Resolves when the part is there, or its script has failed. */
	load: ( name: PartName ) => Promise< unknown >;
}

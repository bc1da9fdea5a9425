import { paintedBy } from '../renderers/painted';
import type { Painter } from '../renderers/renderer';
import type { Watcher } from '../timeline/roles/player';
import type { Renderer } from '../timeline/roles/renderer';
import { showMarks } from './watchers/marks';

export interface PaintPart {
	render: Renderer;
	watch: Watcher;
}

/** Makes a part of some painters, by the names that effects give them. */
export const paintPart = (
	painters: Record< string, Painter >
): PaintPart => ( { render: paintedBy( painters ), watch: showMarks } );

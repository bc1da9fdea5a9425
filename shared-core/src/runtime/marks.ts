import { marks as pens } from '../renderers/paint/marks';
import { paintedBy } from '../renderers/painted';
import { showMarks } from './watchers/marks';

/** Highlights, underlines and the like, drawn on the text. */
export const marks = { render: paintedBy( pens ), watch: showMarks };

import { painters } from '../renderers/paint/painters';
import { paintedBy } from '../renderers/painted';
import { showMarks } from './watchers/marks';

/** What keyframes cannot say. */
export const paint = { render: paintedBy( painters ), watch: showMarks };

import { painted } from '../renderers/painted';
import { showMarks } from './watchers/marks';

/** What keyframes cannot say. */
export const paint = { render: painted, watch: showMarks };

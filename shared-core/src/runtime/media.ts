import { inFrames } from '../renderers/media';
import { pictures } from '../targets/media';

/** Pictures inside their frames, and shaped reveals. */
export const media = { ...pictures, render: inFrames };

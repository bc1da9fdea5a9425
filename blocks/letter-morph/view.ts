// Without the typewriter, the scramble and the triggers that step. A page that has one gets letter-morph-full.js instead.
import { createPlayer } from '../../shared-core/src/morph/player';
import { watchMorphs } from '../../shared-core/src/morph/watch';

watchMorphs( createPlayer );

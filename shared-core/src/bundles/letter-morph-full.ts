import { createFullPlayer } from '../morph/full-player';
import { watchMorphs } from '../morph/watch';

watchMorphs( createFullPlayer );

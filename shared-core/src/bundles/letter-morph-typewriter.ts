import { typewriter } from '../morph/plan/typewriter';
import { watchMorphs } from '../morph/watch';

watchMorphs( { typewriter } );

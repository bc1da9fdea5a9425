import { typewriter } from '../renderers/morph/plan/typewriter';
import { watchMorphs } from '../runtime/morph/watch';

watchMorphs( { typewriter } );

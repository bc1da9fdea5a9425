import { scramble } from '../renderers/morph/plan/scramble';
import { watchMorphs } from '../runtime/morph/watch';

watchMorphs( { scramble } );

import { scramble } from '../morph/plan/scramble';
import { watchMorphs } from '../morph/watch';

watchMorphs( { scramble } );

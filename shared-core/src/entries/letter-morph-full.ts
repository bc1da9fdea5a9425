import { allStyles } from '../renderers/morph/styles';
import { watchMorphs } from '../runtime/morph/watch';

watchMorphs( allStyles );

import { allStyles } from '../morph/styles';
import { watchMorphs } from '../morph/watch';

watchMorphs( allStyles );

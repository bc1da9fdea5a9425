import { typewriter } from '../renderers/morph/styles/typewriter';
import { provide } from '../runtime/loader';

provide( 'morph-typewriter', typewriter );

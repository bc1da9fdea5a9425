import { scramble } from '../renderers/morph/styles/scramble';
import { provide } from '../runtime/loader';

provide( 'morph-scramble', scramble );

import { turningStyle } from '../renderers/morph/styles/turning';
import { flaps } from '../renderers/numbers/flaps';
import { provide } from '../runtime/loader';

provide( 'morph-split-flap', turningStyle( flaps ) );

import { flaps } from '../renderers/numbers/flaps';
import { provide } from '../runtime/loader';
import { turningPart } from '../runtime/turning-part';

provide( 'split-flap', turningPart( flaps ) );

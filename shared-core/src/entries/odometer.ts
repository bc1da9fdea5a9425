import { wheel } from '../renderers/numbers/wheel';
import { provide } from '../runtime/loader';
import { turningPart } from '../runtime/turning-part';

provide( 'odometer', turningPart( wheel ) );

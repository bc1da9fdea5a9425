import { turningStyle } from '../renderers/morph/styles/turning';
import { wheel } from '../renderers/numbers/wheel';
import { provide } from '../runtime/loader';

provide( 'morph-odometer', turningStyle( wheel ) );

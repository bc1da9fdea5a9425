import { marks } from '../renderers/paint/marks';
import { provide } from '../runtime/loader';
import { paintPart } from '../runtime/paint-part';

provide( 'marks', paintPart( marks ) );

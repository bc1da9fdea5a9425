import { painters } from '../renderers/paint/painters';
import { provide } from '../runtime/loader';
import { paintPart } from '../runtime/paint-part';

provide( 'paint', paintPart( painters ) );

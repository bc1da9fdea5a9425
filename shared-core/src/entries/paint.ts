import { provide } from '../runtime/loader';
import { paint } from '../runtime/paint';

provide( 'paint', paint );

import { provide } from '../runtime/loader';
import { children } from '../targets/children';

provide( 'children', children );

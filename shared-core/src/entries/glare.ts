import { provide } from '../runtime/loader';
import { glare } from '../runtime/watchers/glare';

provide( 'glare', glare );

import { provide } from '../runtime/loader';
import { clip } from '../runtime/overflow';

provide( 'clip', clip );

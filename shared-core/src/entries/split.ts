import { text } from '../targets/text';
import { provide } from '../runtime/loader';

provide( 'split', text );

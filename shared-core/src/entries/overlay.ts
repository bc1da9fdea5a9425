import { overlay } from '../runtime/watchers/overlay';
import { provide } from '../runtime/loader';

provide( 'overlay', overlay );

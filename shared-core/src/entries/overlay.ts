import { register } from '../runtime/hydrate/registry';
import { overlay } from '../features/overlay';

register( 'overlay', overlay );

import { register } from '../hydrate/registry';
import { overlay } from '../features/overlay';

register( 'overlay', overlay );

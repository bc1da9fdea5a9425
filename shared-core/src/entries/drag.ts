import { register } from '../runtime/hydrate/registry';
import { drag } from '../drivers/drag';

register( 'drag', drag );

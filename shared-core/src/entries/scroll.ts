import { register } from '../runtime/hydrate/registry';
import { scroll } from '../drivers/scroll';

register( 'scroll', scroll );

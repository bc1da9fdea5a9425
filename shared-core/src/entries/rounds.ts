import { rounds } from '../features/rounds';
import { register } from '../runtime/hydrate/registry';

register( 'rounds', rounds );

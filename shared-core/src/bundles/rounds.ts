import { rounds } from '../features/rounds';
import { register } from '../hydrate/registry';

register( 'rounds', rounds );

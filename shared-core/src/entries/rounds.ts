import { rounds } from '../runtime/watchers/rounds';
import { provide } from '../runtime/loader';

provide( 'rounds', rounds );

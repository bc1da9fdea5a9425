import { shape } from '../features/shape';
import { register } from '../runtime/hydrate/registry';

register( 'shape', shape );

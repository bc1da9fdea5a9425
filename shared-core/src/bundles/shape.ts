import { shape } from '../features/shape';
import { register } from '../hydrate/registry';

register( 'shape', shape );

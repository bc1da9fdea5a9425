import { paint } from '../features/paint';
import { register } from '../hydrate/registry';

register( 'paint', paint );

import { paint } from '../features/paint';
import { register } from '../runtime/hydrate/registry';

register( 'paint', paint );

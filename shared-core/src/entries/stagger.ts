import { stagger } from '../features/stagger';
import { register } from '../runtime/hydrate/registry';

register( 'stagger', stagger );

import { stagger } from '../features/stagger';
import { register } from '../hydrate/registry';

register( 'stagger', stagger );

import { register } from '../runtime/hydrate/registry';
import { sequence } from '../drivers/sequence';

register( 'sequence', sequence );

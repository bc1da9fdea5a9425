import { register } from '../hydrate/registry';
import { sequence } from '../triggers/sequence';

register( 'sequence', sequence );

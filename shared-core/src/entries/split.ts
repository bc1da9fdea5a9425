import { split } from '../features/split';
import { register } from '../runtime/hydrate/registry';

register( 'split', split );

import { split } from '../features/split';
import { register } from '../hydrate/registry';

register( 'split', split );

import { spring } from '../features/spring';
import { register } from '../runtime/hydrate/registry';

register( 'spring', spring );

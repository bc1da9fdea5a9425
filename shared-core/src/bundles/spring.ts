import { spring } from '../features/spring';
import { register } from '../hydrate/registry';

register( 'spring', spring );

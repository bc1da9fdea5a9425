import { register } from '../hydrate/registry';
import { scroll } from '../triggers/scroll';

register( 'scroll', scroll );

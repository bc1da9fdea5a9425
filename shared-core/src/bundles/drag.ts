import { register } from '../hydrate/registry';
import { drag } from '../triggers/drag';

register( 'drag', drag );

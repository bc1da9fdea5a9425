import { register } from '../hydrate/registry';
import { replay } from '../triggers/replay';

register( 'replay', replay );

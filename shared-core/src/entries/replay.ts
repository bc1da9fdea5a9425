import { register } from '../runtime/hydrate/registry';
import { replay } from '../drivers/replay';

register( 'replay', replay );

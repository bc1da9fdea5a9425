import { replay } from '../runtime/watchers/replay';
import { provide } from '../runtime/loader';

provide( 'replay', replay );

import { provide } from '../runtime/loader';
import { gone } from '../runtime/watchers/gone';

provide( 'gone', gone );

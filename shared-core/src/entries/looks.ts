import { provide } from '../runtime/loader';
import { watchLooks } from '../text/watch-looks';

provide( 'looks', watchLooks );

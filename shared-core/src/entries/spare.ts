import { provide } from '../runtime/loader';
import { spare } from '../runtime/watchers/spare';

provide( 'spare', spare );

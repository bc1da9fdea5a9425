import { provide } from '../runtime/loader';
import { backdrop } from '../runtime/watchers/backdrop';

provide( 'backdrop', backdrop );

import { provide } from '../runtime/loader';
import { restyle } from '../runtime/watchers/restyle';

provide( 'restyle', restyle );

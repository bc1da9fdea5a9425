import { provide } from '../runtime/loader';
import { locateByPairs } from '../text/pairs';

provide( 'pairs', locateByPairs );

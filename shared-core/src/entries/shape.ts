import { reshapeLayer } from '../effects/reshape';
import { provide } from '../runtime/loader';

provide( 'shape', reshapeLayer );

import { provide } from '../runtime/loader';
import { steering } from '../runtime/steering';

provide( 'steering', steering );

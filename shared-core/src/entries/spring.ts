import { springCurve } from '../schema/spring';
import { provide } from '../runtime/loader';

provide( 'spring', springCurve );

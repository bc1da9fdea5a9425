import { provide } from '../runtime/loader';
import { marks } from '../runtime/marks';

provide( 'marks', marks );

import { isOffOn } from '../environment/screen';
import { provide } from '../runtime/loader';

provide( 'screens', isOffOn );

import { provide } from '../runtime/loader';
import { stagger } from '../timeline/schedule/stagger';

provide( 'stagger', stagger );

import { typography } from '../text/typography';
import { provide } from '../runtime/loader';

provide( 'typography', typography );

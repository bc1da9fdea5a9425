import { withType } from '../renderers/type';
import { provide } from '../runtime/loader';

provide( 'type', { render: withType } );

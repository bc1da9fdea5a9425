import { withSurface } from '../renderers/surface';
import { provide } from '../runtime/loader';

provide( 'surface', { render: withSurface } );

import { provide } from '../runtime/loader';
import { horizontal } from '../runtime/scene/horizontal';

provide( 'scene-horizontal', horizontal );

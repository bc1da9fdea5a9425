import { provide } from '../runtime/loader';
import { stack } from '../runtime/scene/stack';

provide( 'scene-stack', stack );

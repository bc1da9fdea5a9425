import { provide } from '../runtime/loader';
import { steps } from '../runtime/scene/steps';

provide( 'scene-steps', steps );

import { register } from '../runtime/hydrate/registry';
import { gesture } from '../drivers/gesture';

register( 'gesture', gesture );

import { register } from '../hydrate/registry';
import { gesture } from '../triggers/gesture';

register( 'gesture', gesture );

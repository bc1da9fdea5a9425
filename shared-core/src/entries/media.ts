import { provide } from '../runtime/loader';
import { media } from '../runtime/media';

provide( 'media', media );

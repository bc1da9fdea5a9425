import { provide } from '../runtime/loader';
import { watchPace } from '../runtime/marquee/pace';

provide( 'marquee-pace', watchPace );

import { provide } from '../runtime/loader';
import { watchAttention } from '../runtime/marquee/attention';

provide( 'marquee-attention', watchAttention );

import AOS from 'aos';
import 'aos/dist/aos.css';
import { DURATION } from './reveal.mjs';

export function revealBlocks( hosts ) {
	hosts.forEach( ( host ) => ( host.dataset.aos = 'fade-up' ) );
	AOS.init( { duration: DURATION, once: true } );
}

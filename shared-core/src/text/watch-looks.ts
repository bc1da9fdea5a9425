import { windowOf } from '../environment/window';
import { looksOf } from './looks';
import { onRestyle } from './restyles';

/** Calls back, before the next paint, when the colours or fonts of the hosts or of anything in them have changed. */
export function watchLooks(
	hosts: HTMLElement[],
	onChange: () => void
): () => void {
	const view = windowOf( hosts[ 0 ] );
	const watching = new AbortController();
	const looksNow = () => hosts.map( looksOf ).join();
	let looks = looksNow();
	let frame = 0;

	function check() {
		const before = looks;
		looks = looksNow();
		if ( looks !== before ) {
			onChange();
		}
	}

	function checkSoon() {
		view.cancelAnimationFrame( frame );
		frame = view.requestAnimationFrame( check );
	}

	onRestyle( hosts, checkSoon, watching.signal );
	return () => {
		view.cancelAnimationFrame( frame );
		watching.abort();
	};
}

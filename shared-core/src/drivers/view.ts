import type { Driven } from '../timeline/roles/driver';
import { watchView } from './watch-view';

/** Plays each subject when it comes into view. */
export default function view( driven: Driven, signal: AbortSignal ): void {
	driven.watchPending( ( subjects ) =>
		watchView(
			subjects,
			driven.layer,
			( batch ) => driven.arrive( batch ),
			signal
		)
	);
}

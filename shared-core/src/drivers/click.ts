import { listen } from '../environment/listen';
import type { Driven } from '../timeline/roles/driver';
import { isActivationKey, makeFocusable } from './focusable';
import { findSource, whenGone } from './source';
import view from './view';

function watchClicks(
	button: HTMLElement,
	onClick: () => void,
	signal: AbortSignal
): void {
	const onKey = ( event: KeyboardEvent ) => {
		const clicksByItself = button.matches( 'a,button,input,summary' );
		if (
			event.target === button &&
			! clicksByItself &&
			isActivationKey( event )
		) {
			event.preventDefault();
			onClick();
		}
	};
	makeFocusable( button, signal );
	listen( button, 'click', onClick, signal );
	listen( button, 'keydown', onKey, signal );
}

/** Plays on a click on its source, or on itself. With nothing that can be clicked, it plays in view. */
export default function click( driven: Driven, signal: AbortSignal ): void {
	const { host, layer } = driven;
	const button = layer.source ? findSource( host, layer.source ) : host;
	const isHiddenWithIt =
		layer.source &&
		layer.form === 'entrance' &&
		host.contains( button ?? null );
	const playInView = () => view( driven, signal );

	if ( button && ! isHiddenWithIt ) {
		watchClicks( button, () => driven.toggle(), signal );
		whenGone( button, driven, playInView, signal );
	} else {
		playInView();
	}
}

import { Notice } from '@wordpress/components';
import { useReducedMotion } from '@wordpress/compose';
import { useSyncExternalStore } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { createSignal } from '../signal';

const previewsAnyway = createSignal( false );

/** Whether previews may start unasked: not against the author's system setting, until they say so. */
export function useMayAutoplay(): boolean {
	const anyway = useSyncExternalStore(
		previewsAnyway.subscribe,
		previewsAnyway.get
	);
	return ! useReducedMotion() || anyway;
}

export function ReducedMotionNotice( {
	onPreview,
}: {
	onPreview?: () => void;
} ) {
	if ( useMayAutoplay() ) {
		return null;
	}
	return (
		<Notice
			className="letterplay-notice"
			status="info"
			isDismissible={ false }
			actions={ [
				{
					label: __( 'Preview anyway', 'letterplay' ),
					onClick() {
						previewsAnyway.set( true );
						onPreview?.();
					},
				},
			] }
		>
			{ __(
				'Your device asks for reduced motion, so nothing moves for you, here or on the site. Other visitors see the animation.',
				'letterplay'
			) }
		</Notice>
	);
}

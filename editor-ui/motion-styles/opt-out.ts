import { useRegistry, useSelect } from '@wordpress/data';
import type { Registry } from '../page/blocks';

const FIELD = 'letterplay_no_style';

/** Whether the post leaves the site's style off. Undefined where there is no post that could. */
export function useOptOut(): [
	boolean | undefined,
	( isOff: boolean ) => void,
] {
	const registry = useRegistry();
	// By name: the widgets screen must not load that package.
	const isOff = useSelect(
		( select ) =>
			( select as Registry[ 'select' ] )(
				'core/editor'
			)?.getEditedPostAttribute( FIELD ),
		[]
	);
	return [
		isOff,
		( next ) =>
			registry.dispatch( 'core/editor' ).editPost( { [ FIELD ]: next } ),
	];
}

import { useRegistry } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { playableLayers } from '../layers/view';
import { blockElement } from '../preview/block-element';
import { useMayAutoplay } from '../preview/reduced-motion';
import { startPreview, stopPreview } from '../preview/session';
import { fetchPlan, type Choice } from './plan';

function isInSight( { clientId }: Choice ): boolean {
	const element = blockElement( clientId );
	if ( ! element ) {
		return false;
	}
	const { top, bottom } = element.getBoundingClientRect();
	return (
		bottom > 0 &&
		top < ( element.ownerDocument.defaultView?.innerHeight ?? 0 )
	);
}

/** Gives the function that plays a style on the part of the page that is in sight. */
export function useCanvasPreview(): ( styleId: string ) => void {
	const registry = useRegistry();
	const mayAutoplay = useMayAutoplay();
	const wanted = useRef< string >( undefined );
	useEffect(
		() => () => {
			wanted.current = undefined;
			stopPreview();
		},
		[]
	);

	return async ( styleId ) => {
		wanted.current = styleId;
		stopPreview();
		if ( styleId === 'none' || ! mayAutoplay ) {
			return;
		}
		// The sample shows the style in any case, so a failure here needs no message.
		const plan = await fetchPlan( registry, styleId ).catch( () => [] );
		if ( wanted.current === styleId ) {
			startPreview(
				plan
					.filter( isInSight )
					.map( ( { clientId, animations } ) => ( {
						clientId,
						layers: playableLayers( animations ),
					} ) )
			);
		}
	};
}

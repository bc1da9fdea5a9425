import { useMemo } from '@wordpress/element';
import type { MorphAttributes } from './attributes';

const asHtml = ( value: unknown ): string =>
	typeof value === 'string' || typeof value === 'number' ? `${ value }` : '';

/** A binding's source may give anything. Phrases that come as one text have a line each. */
export function useReadable( attributes: MorphAttributes ): MorphAttributes {
	const given: unknown = attributes.phrases;
	const phrases = useMemo( () => {
		if ( ! Array.isArray( given ) ) {
			return asHtml( given ).split( /\r\n?|\n/ );
		}
		const isText = given.every( ( phrase ) => typeof phrase === 'string' );
		return isText ? given : given.map( asHtml );
	}, [ given ] );

	return useMemo(
		() => ( {
			...attributes,
			phrases,
			before: asHtml( attributes.before ),
			after: asHtml( attributes.after ),
		} ),
		[ attributes, phrases ]
	);
}

/** Whether the phrases come from a source that is edited elsewhere. A pattern's overrides are edited in place. */
export function hasBoundPhrases( { metadata }: MorphAttributes ): boolean {
	const source = metadata?.bindings?.phrases?.source;
	return !! source && source !== 'core/pattern-overrides';
}

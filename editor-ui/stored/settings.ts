/** Where a block keeps its animations, and the rest of `metadata.letterplay`. */
import { asRecord, compact, type Stored } from './record';

const hasOwnList = ( blockName: string ) =>
	blockName === 'letterplay/split-text' ||
	blockName === 'letterplay/scroll-reveal';

export const settingsOf = ( attributes: Stored | null ): Stored =>
	asRecord( asRecord( attributes?.metadata ).letterplay );

/** The list as it is stored: the same value until it is edited, so selectors can return it. */
export const storedListOf = (
	blockName: string,
	attributes: Stored | null
): unknown =>
	hasOwnList( blockName )
		? attributes?.animations
		: settingsOf( attributes ).animations;

/** The attributes to set. An undefined value removes its key, and nothing empty is left. */
export const withSettings = ( attributes: Stored | null, patch: Stored ) => ( {
	metadata: compact( {
		...asRecord( attributes?.metadata ),
		letterplay: compact( { ...settingsOf( attributes ), ...patch } ),
	} ),
} );

/** The attributes to set. Without `preset` the block leaves its preset, which would win at render. */
export function withAnimations(
	blockName: string,
	attributes: Stored | null,
	animations: unknown[],
	preset?: string
): Stored {
	const isOwn = hasOwnList( blockName );
	return {
		...( isOwn && { animations } ),
		...withSettings( attributes, {
			animations: isOwn || ! animations.length ? undefined : animations,
			preset,
		} ),
	};
}

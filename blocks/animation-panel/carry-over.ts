import { getBlockType, type Block } from '@wordpress/blocks';
import { asRecords, compact } from '../../editor-ui/stored/record';
import {
	settingsOf,
	storedListOf,
	withAnimations,
	withSettings,
} from '../../editor-ui/stored/settings';

/** What the author chose. The list that one of our blocks starts with is no choice. */
function choicesOf( { name, attributes }: Block ) {
	const list = storedListOf( name, attributes );
	const initial = getBlockType( name )?.attributes.animations?.default;
	return compact( {
		...settingsOf( attributes ),
		animations: list === initial ? undefined : list,
	} );
}

const holds = ( blocks: Block[], choices: string ): boolean =>
	blocks.some(
		( block ) =>
			JSON.stringify( choicesOf( block ) ) === choices ||
			holds( block.innerBlocks, choices )
	);

/** Core drops `metadata` in a transform. This hands ours from the source to the result. */
export function carryOver(
	result: Block,
	sources: Block | Block[],
	index: number,
	results: Block[]
): Block {
	const all = [ sources ].flat();
	const isOneToOne = all.length === results.length;
	const source = isOneToOne ? all[ index ] : all.find( choicesOf );
	const choices = source && choicesOf( source );
	if ( ! choices ) {
		return result;
	}
	const key = JSON.stringify( choices );
	const wasWrapped =
		holds( result.innerBlocks, key ) &&
		( ! holds( source.innerBlocks, key ) ||
			result.innerBlocks.some( ( { name } ) => name === source.name ) );
	if ( wasWrapped ) {
		return result;
	}
	const { animations, ...settings } = choices;
	if ( ! isOneToOne && index > 0 ) {
		// An id names one block.
		settings.id = undefined;
	}
	const listed = animations
		? withAnimations(
				result.name,
				result.attributes,
				asRecords( animations )
			)
		: {};
	const attributes = { ...result.attributes, ...listed };
	return {
		...result,
		attributes: { ...attributes, ...withSettings( attributes, settings ) },
	};
}

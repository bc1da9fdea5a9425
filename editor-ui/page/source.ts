import type { PageBlock } from './blocks';

/** The place of the block that the one at `follower` waits for. Duplicates share an id, so the nearest one before wins, as on the page. */
export function findSource(
	blocks: { id?: string }[],
	follower: number,
	source: unknown
): number {
	const isNamed = ( { id }: { id?: string } ) => !! id && id === source;
	const before = blocks.slice( 0, follower ).findLastIndex( isNamed );
	return before < 0 ? blocks.findIndex( isNamed ) : before;
}

export function sourceOf(
	blocks: PageBlock[],
	follower: string,
	source: unknown
): PageBlock | undefined {
	const place = blocks.findIndex( ( { clientId } ) => clientId === follower );
	return blocks[ findSource( blocks, place, source ) ];
}

import { registerBlockType, type BlockConfiguration } from '@wordpress/blocks';

type Settings< Attributes extends Record< string, unknown > > = Partial<
	Omit< BlockConfiguration< Attributes >, 'example' | 'transforms' >
> & { example?: object; transforms?: object };

/** `registerBlockType`, for a block.json: the published types cannot check an imported one. */
export function registerBlock< Attributes extends Record< string, unknown > >(
	metadata: { name: string },
	settings: Settings< Attributes >
) {
	registerBlockType(
		metadata as BlockConfiguration< Attributes >,
		settings as BlockConfiguration< Attributes >
	);
}

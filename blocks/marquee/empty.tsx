import { store as blockEditorStore } from '@wordpress/block-editor';
import { createBlock } from '@wordpress/blocks';
import { Button, Placeholder } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

const starts = {
	'core/paragraph': __( 'Words', 'letterplay' ),
	'core/gallery': __( 'Logos or pictures', 'letterplay' ),
	'core/query': __( 'Posts', 'letterplay' ),
};

/** A Query Loop that needs no setting up, and has no pagination to carry along. */
const latestPosts = () =>
	createBlock(
		'core/query',
		{
			query: {
				perPage: 6,
				postType: 'post',
				order: 'desc',
				orderBy: 'date',
				inherit: false,
			},
		},
		[
			createBlock( 'core/post-template', {}, [
				createBlock( 'core/post-featured-image', {
					isLink: true,
					aspectRatio: '3/2',
				} ),
				createBlock( 'core/post-title', { isLink: true, level: 3 } ),
			] ),
		]
	);

function firstBlock( name: string ) {
	if ( name === 'core/query' ) {
		return latestPosts();
	}
	// A cropped logo is a spoilt one.
	return createBlock(
		name,
		name === 'core/gallery' ? { imageCrop: false } : {}
	);
}

export function Empty( { clientId }: { clientId: string } ) {
	const { insertBlock } = useDispatch( blockEditorStore );
	return (
		<Placeholder
			label={ __( 'Marquee', 'letterplay' ) }
			instructions={ __(
				'Choose what to start with; any block can join it. An empty marquee is left off the page.',
				'letterplay'
			) }
		>
			{ Object.entries( starts ).map( ( [ name, label ] ) => (
				<Button
					__next40pxDefaultSize
					key={ name }
					variant="secondary"
					onClick={ () =>
						insertBlock( firstBlock( name ), 0, clientId )
					}
				>
					{ label }
				</Button>
			) ) }
		</Placeholder>
	);
}

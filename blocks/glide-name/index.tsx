import type { BlockEditProps } from '@wordpress/blocks';
import { createHigherOrderComponent } from '@wordpress/compose';
import { addFilter } from '@wordpress/hooks';
import type { ComponentType } from 'react';
import { GlideName } from './control';

const withGlideName = createHigherOrderComponent(
	( BlockEdit: ComponentType< BlockEditProps > ) =>
		( props: BlockEditProps ) => (
			<>
				<BlockEdit { ...props } />
				{ props.isSelected && (
					<GlideName clientId={ props.clientId } />
				) }
			</>
		),
	'withGlideName'
);

addFilter( 'editor.BlockEdit', 'letterplay/glide-name', withGlideName );

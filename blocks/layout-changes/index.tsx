import type { BlockEditProps } from '@wordpress/blocks';
import { createHigherOrderComponent } from '@wordpress/compose';
import { addFilter } from '@wordpress/hooks';
import type { ComponentType } from 'react';
import { LayoutToggle } from './toggle';

const withLayoutChanges = createHigherOrderComponent(
	( BlockEdit: ComponentType< BlockEditProps > ) =>
		( props: BlockEditProps ) => (
			<>
				<BlockEdit { ...props } />
				{ props.isSelected && (
					<LayoutToggle clientId={ props.clientId } />
				) }
			</>
		),
	'withLayoutChanges'
);

addFilter( 'editor.BlockEdit', 'letterplay/layout-changes', withLayoutChanges );

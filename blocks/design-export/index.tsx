import type { BlockEditProps } from '@wordpress/blocks';
import { createHigherOrderComponent } from '@wordpress/compose';
import { addFilter } from '@wordpress/hooks';
import type { ComponentType } from 'react';
import {
	LetterMorphExport,
	SplitTextExport,
} from '../../editor-ui/export/block-exports';
import type { MorphAttributes } from '../../editor-ui/morph/attributes';

type Props = BlockEditProps< MorphAttributes > & { name: string };

const EXPORTS: Partial< Record< string, ComponentType< Props > > > = {
	'letterplay/letter-morph': LetterMorphExport,
	'letterplay/split-text': SplitTextExport,
};

const withExport = createHigherOrderComponent(
	( BlockEdit: ComponentType< Props > ) => ( props: Props ) => {
		const Export = props.isSelected && EXPORTS[ props.name ];
		return (
			<>
				<BlockEdit { ...props } />
				{ Export && <Export { ...props } /> }
			</>
		);
	},
	'withExport'
);

addFilter( 'editor.BlockEdit', 'letterplay/design-export', withExport );

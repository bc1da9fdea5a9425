import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { download } from '@wordpress/icons';
import { blockElement } from '../preview/block-element';
import { stopPreview } from '../preview/session';
import { ExportDialog } from './dialog';
import type { Recording } from './recording';

interface Props {
	clientId: string;
	name: string;
	record: ( block: HTMLElement ) => Recording | undefined;
}

export function ExportButton( { clientId, name, record }: Props ) {
	// Fixed as the dialog opens, so that it records once.
	const [ job, setJob ] = useState< { run: () => Recording | undefined } >();
	const run = () => {
		stopPreview();
		const block = blockElement( clientId );
		return block ? record( block ) : undefined;
	};
	return (
		<>
			<BlockControls group="other">
				<ToolbarButton
					icon={ download }
					label={ __( 'Export animation', 'letterplay' ) }
					aria-haspopup="dialog"
					onClick={ () => setJob( { run } ) }
				/>
			</BlockControls>
			{ job && (
				<ExportDialog
					name={ name }
					record={ job.run }
					onClose={ () => setJob( undefined ) }
				/>
			) }
		</>
	);
}

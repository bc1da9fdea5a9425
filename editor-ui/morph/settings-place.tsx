import {
	BlockControls,
	InspectorControls,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import { Dropdown, ToolbarButton } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { settings } from '@wordpress/icons';
import type { ReactNode } from 'react';
import { AT_THE_SIDE } from '../controls/use-beside-sidebar';
import { canAnimate } from '../page/abilities';
import type { Registry } from '../page/blocks';

interface Props {
	clientId: string;
	children: ReactNode;
}

/** The inspector, or the toolbar where a pattern's content-only editing hides that. */
export function SettingsPlace( { clientId, children }: Props ) {
	const isSaved = useSelect(
		( select ) => canAnimate( select as Registry[ 'select' ], clientId ),
		[ clientId ]
	);
	if ( useBlockEditingMode() === 'default' ) {
		return <InspectorControls>{ children }</InspectorControls>;
	}
	const title = __( 'Morph settings', 'letterplay' );
	return (
		isSaved && (
			<BlockControls group="other">
				<Dropdown
					contentClassName="letterplay-popover"
					expandOnMobile
					headerTitle={ title }
					popoverProps={ AT_THE_SIDE }
					renderToggle={ ( { isOpen, onToggle } ) => (
						<ToolbarButton
							icon={ settings }
							label={ title }
							aria-haspopup="dialog"
							aria-expanded={ isOpen }
							onClick={ onToggle }
						/>
					) }
					renderContent={ () => (
						<div className="letterplay-panel">{ children }</div>
					) }
				/>
			</BlockControls>
		)
	);
}

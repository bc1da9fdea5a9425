import { Dropdown } from '@wordpress/components';

import { __ } from '@wordpress/i18n';
import type { ComponentProps, ReactNode } from 'react';
import { useBesideSidebar } from '../controls/use-beside-sidebar';
import { Gallery } from '../gallery/gallery';
import { isTextUnit } from '../layers/view';
import type { Layers } from './use-layers';

interface Props {
	layers: Layers;
	/** Whether a choice adds a layer, rather than changes the current one. */
	adds?: boolean;
	/** What to open in place of the gallery. */
	instead?: () => ReactNode;
	popoverProps?: ComponentProps< typeof Dropdown >[ 'popoverProps' ];
	toggle: ( props: {
		onClick: () => void;
		'aria-expanded': boolean;
		'aria-haspopup': 'dialog';
	} ) => ReactNode;
}

export function GalleryDropdown( {
	layers,
	adds,
	instead,
	popoverProps,
	toggle,
}: Props ) {
	const current = adds ? undefined : layers.current;
	const beside = useBesideSidebar();
	return (
		<Dropdown
			contentClassName="letterplay-popover"
			expandOnMobile
			headerTitle={ __( 'Animation', 'letterplay' ) }
			popoverProps={ { ...beside, ...popoverProps } }
			renderToggle={ ( { isOpen, onToggle } ) =>
				toggle( {
					onClick: onToggle,
					'aria-expanded': isOpen,
					'aria-haspopup': 'dialog',
				} )
			}
			renderContent={ ( { onClose } ) =>
				instead?.() ?? (
					<Gallery
						block={ layers.block }
						selected={ current?.effect.family }
						isSplit={ isTextUnit( current?.values.unit ) }
						onSelect={ ( family ) => {
							( adds ? layers.add : layers.choose )( family );
							onClose();
						} }
					/>
				)
			}
		/>
	);
}

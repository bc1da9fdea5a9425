import { Dropdown } from '@wordpress/components';
import { __, isRTL } from '@wordpress/i18n';
import type { ReactNode } from 'react';

const editorBody = () =>
	(
		document.querySelector( '.interface-interface-skeleton__body' ) ??
		document.documentElement
	).getBoundingClientRect();

/** The bar of breadcrumbs lies over the foot of the editor's body. */
function inspectorHeight(): number {
	const foot = document
		.querySelector( '.interface-interface-skeleton__footer' )
		?.getBoundingClientRect().top;
	const { top, bottom } = editorBody();
	return Math.min( foot || bottom, window.innerHeight ) - Math.max( 0, top );
}

/** The corner of the editor where its inspector starts. */
function inspectorCorner(): DOMRect {
	const { top, left, right } = editorBody();
	return new window.DOMRect( isRTL() ? left : right, Math.max( 0, top ) );
}

const OVER_THE_INSPECTOR = {
	anchor: { getBoundingClientRect: inspectorCorner },
	placement: 'bottom-end',
	offset: 0,
	flip: false,
	shift: true,
	resize: true,
} as const;

interface Props {
	toggle: ( props: {
		onClick: () => void;
		'aria-expanded': boolean;
		'aria-haspopup': 'dialog';
	} ) => ReactNode;
	children: ( close: () => void ) => ReactNode;
}

/** Opens where the inspector is, whichever button asks, so that the block stays in sight for its preview. */
export function SideDropdown( { toggle, children }: Props ) {
	return (
		<Dropdown
			contentClassName="letterplay-popover"
			expandOnMobile
			headerTitle={ __( 'Animation', 'letterplay' ) }
			popoverProps={ OVER_THE_INSPECTOR }
			renderToggle={ ( { isOpen, onToggle } ) =>
				toggle( {
					onClick: onToggle,
					'aria-expanded': isOpen,
					'aria-haspopup': 'dialog',
				} )
			}
			renderContent={ ( { onClose } ) => (
				<div
					className="letterplay-popover__body"
					style={ { blockSize: inspectorHeight() } }
				>
					{ children( onClose ) }
				</div>
			) }
		/>
	);
}

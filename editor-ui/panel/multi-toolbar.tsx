import {
	__unstableBlockToolbarLastItem as BlockToolbarLastItem,
	store as blockEditorStore,
} from '@wordpress/block-editor';
import { ToolbarGroup } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { Gallery } from '../gallery/gallery';
import { canAnimate } from '../page/abilities';
import type { Registry } from '../page/blocks';
import { useMayAutoplay } from '../preview/reduced-motion';
import { previewSoon } from '../preview/session';
import { SideDropdown } from './side-dropdown';
import { animationToggle } from './toolbar';

/** The toolbar button for several blocks. `BlockControls` shows only when they are all of one type. */
export function MultiToolbar() {
	const mayAutoplay = useMayAutoplay();
	const clientIds: string[] = useSelect(
		( select ) =>
			select( blockEditorStore )
				.getMultiSelectedBlockClientIds()
				.filter( ( clientId: string ) =>
					canAnimate( select as Registry[ 'select' ], clientId )
				),
		[]
	);
	return (
		clientIds.length > 0 && (
			<BlockToolbarLastItem>
				<ToolbarGroup>
					<SideDropdown toggle={ animationToggle }>
						{ ( close ) => (
							<Gallery
								clientIds={ clientIds }
								index={ 0 }
								onClose={ close }
								onPick={ ( look ) => {
									close();
									if ( mayAutoplay ) {
										previewSoon( look.tracks() );
									}
								} }
							/>
						) }
					</SideDropdown>
				</ToolbarGroup>
			</BlockToolbarLastItem>
		)
	);
}

import type { ComponentProps } from 'react';
import { Gallery } from '../gallery/gallery';
import { SideDropdown } from './side-dropdown';
import type { Layers } from './use-layers';

interface Props extends Pick<
	ComponentProps< typeof SideDropdown >,
	'toggle'
> {
	layers: Layers;
	/** Whether a choice adds a layer, rather than changes the current one. */
	adds?: boolean;
}

export function GalleryDropdown( { layers, adds, toggle }: Props ) {
	const { clientId, animations } = layers.block;
	const index = adds ? animations.length : layers.index;
	return (
		<SideDropdown toggle={ toggle }>
			{ ( close ) => (
				<Gallery
					clientIds={ [ clientId ] }
					index={ index }
					onClose={ close }
					onPick={ () => {
						layers.select( index );
						close();
					} }
				/>
			) }
		</SideDropdown>
	);
}

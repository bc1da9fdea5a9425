import { Button, Icon } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { chevronDown } from '@wordpress/icons';
import { animationIcon } from '../icons';
import { effectLabel } from '../layers/labels';
import { GalleryDropdown } from './gallery-dropdown';
import type { Layers } from './use-layers';

/** One button before and after the first choice, so that focus has somewhere to return. */
export function EffectButton( { layers }: { layers: Layers } ) {
	const name = layers.current && effectLabel( layers.current.effect );
	return (
		<GalleryDropdown
			layers={ layers }
			toggle={ ( props ) => (
				<Button
					{ ...props }
					__next40pxDefaultSize
					className="letterplay-effect-button"
					aria-label={
						name &&
						sprintf(
							/* translators: %s: The name of an effect. */
							__( 'Effect: %s', 'letterplay' ),
							name
						)
					}
				>
					<Icon icon={ animationIcon } />
					<span>{ name ?? __( 'Add animation', 'letterplay' ) }</span>
					{ name && <Icon icon={ chevronDown } size={ 18 } /> }
				</Button>
			) }
		/>
	);
}

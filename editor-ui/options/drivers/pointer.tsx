import { useRegistry } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Select } from '../../controls/choice';
import { cardAround } from '../../page/card';
import { claimId } from '../../page/write';
import { number, select, share, suffixes } from '../kinds';
import { shown, type Option, type OptionProps } from '../option';
import { useSelectedClientId } from './use-selected';

const areaLabel = __( 'Follow the pointer over', 'letterplay' );

function AreaControl( { layer, onChange }: OptionProps ) {
	const registry = useRegistry();
	const clientId = useSelectedClientId();
	const card = useMemo(
		() => clientId && cardAround( registry, clientId ),
		[ registry, clientId ]
	);
	const { pointerArea } = layer.values;
	return (
		<Select
			label={ areaLabel }
			help={ __( 'Off for touch screens.', 'letterplay' ) }
			choices={ {
				block: __( 'This block', 'letterplay' ),
				card:
					card || pointerArea === 'card'
						? __( 'Its card or section', 'letterplay' )
						: undefined,
				screen: __( 'The whole screen', 'letterplay' ),
			} }
			value={ pointerArea }
			onChange={ ( area ) =>
				// As one change, so that one undo takes back both.
				registry.batch( () =>
					onChange( {
						pointerArea: area,
						source:
							area === 'card' && card && clientId
								? claimId( registry, card, clientId )
								: undefined,
					} )
				)
			}
		/>
	);
}

const area: Option = {
	names: [ 'pointerArea' ],
	label: areaLabel,
	render: ( props ) => <AreaControl { ...props } />,
};

export const pointerOptions = [
	shown( area ),
	shown(
		share( 'glare', __( 'Light', 'letterplay' ), {
			help: __( 'A glare or a spotlight on the block.', 'letterplay' ),
		} )
	),
	number( 'pointerReach', __( 'Reach', 'letterplay' ), {
		suffix: suffixes.length,
		sliderMax: 400,
		sliderStep: 10,
		help: __( 'From how far away it feels the pointer.', 'letterplay' ),
	} ),
	select( 'pointerResponse', __( 'Respond to', 'letterplay' ), {
		nearness: __( 'How near the pointer is', 'letterplay' ),
		direction: __( 'Which side the pointer is on', 'letterplay' ),
	} ),
	share( 'pointerSmoothing', __( 'Smoothing', 'letterplay' ) ),
];

import { RadioControl } from '@wordpress/components';
import { __, _x } from '@wordpress/i18n';
import type { MotionStyle } from './motion-style';
import { useMotionStyles } from './store';

interface Props {
	value: string;
	onChange: ( id: string ) => void;
}

function describe( { description, isShipped, isStored }: MotionStyle ) {
	if ( isShipped && isStored ) {
		return __( 'With this site’s own rules.', 'letterplay' );
	}
	return description || undefined;
}

export function StyleChoices( { value, onChange }: Props ) {
	const styles = useMotionStyles();
	return (
		<RadioControl
			label={ __( 'Motion style', 'letterplay' ) }
			hideLabelFromVision
			selected={
				styles.some( ( { id } ) => id === value ) ? value : 'none'
			}
			options={ [
				{
					value: 'none',
					label: _x( 'None', 'motion style', 'letterplay' ),
				},
				...styles.map( ( style ) => ( {
					value: style.id,
					label: style.name,
					description: describe( style ),
				} ) ),
			] }
			onChange={ onChange }
		/>
	);
}

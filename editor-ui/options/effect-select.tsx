import { SelectControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Form } from '../../shared-core/src/schema/effect';
import { modernSize } from '../controls/shared';
import { directionLabel } from '../effect-labels';
import { families, type NamedEffect } from '../layers/catalogue';
import { effectLabel } from '../layers/labels';

interface Props {
	label: string;
	hideLabelFromVision?: boolean;
	form: Form;
	value: string;
	onChange: ( name: string ) => void;
}

const labelOf = ( effect: NamedEffect ) =>
	effect.direction
		? sprintf(
				/* translators: 1: An effect, such as Fade. 2: Its direction, such as Up. */
				__( '%1$s (%2$s)', 'letterplay' ),
				effectLabel( effect ),
				directionLabel( effect.direction )
			)
		: effectLabel( effect );

/** Picks a second effect. Only its keyframes are used, so those that need a painter are left out. */
export function EffectSelect( { form, ...props }: Props ) {
	const options = [ ...families.values() ]
		.flat()
		.filter( ( effect ) => effect.form === form && ! effect.painter )
		.map( ( effect ) => ( {
			value: effect.name,
			label: labelOf( effect ),
		} ) );
	if ( ! options.some( ( { value } ) => value === props.value ) ) {
		options.unshift( { value: props.value, label: props.value } );
	}
	return (
		<SelectControl< string >
			{ ...modernSize }
			{ ...props }
			options={ options }
		/>
	);
}

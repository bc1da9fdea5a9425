import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { plus, reset } from '@wordpress/icons';
import { animationFields } from '../../shared-core/src/schema/animation';
import { FieldGroup } from '../controls/field-group';
import { EffectSelect } from './effect-select';
import type { Option, OptionProps } from './option';

const label = __( 'Effects in turn', 'letterplay' );

function DealtEffects( { layer: { values, effect }, onChange }: OptionProps ) {
	const names = values.effects ?? [ values.effect ];
	const set = ( effects: string[] ) =>
		onChange( { effects: effects.length > 1 ? effects : undefined } );
	return (
		<FieldGroup
			label={ label }
			help={ __(
				'Each piece takes the next effect in the list.',
				'letterplay'
			) }
		>
			<div className="letterplay-rows">
				{ names.length > 1 &&
					names.map( ( name, index ) => (
						<div key={ index } className="letterplay-row">
							<EffectSelect
								hideLabelFromVision
								label={ sprintf(
									/* translators: %d: A place in a list. */
									__( 'Effect %d', 'letterplay' ),
									index + 1
								) }
								form={ effect.form }
								value={ name }
								onChange={ ( next ) =>
									set( names.with( index, next ) )
								}
							/>
							<Button
								size="small"
								icon={ reset }
								label={ __( 'Remove effect', 'letterplay' ) }
								onClick={ () =>
									set( names.toSpliced( index, 1 ) )
								}
							/>
						</div>
					) ) }
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					variant="secondary"
					className="letterplay-wide-button"
					icon={ plus }
					disabled={
						names.length >= animationFields.effects.maxItems
					}
					onClick={ () => set( [ ...names, values.effect ] ) }
				>
					{ __( 'Add effect', 'letterplay' ) }
				</Button>
			</div>
		</FieldGroup>
	);
}

export const dealtEffects: Option = {
	names: [ 'effects' ],
	label,
	render: ( props ) => <DealtEffects { ...props } />,
};

import { __ } from '@wordpress/i18n';
import type { Form } from '../../shared-core/src/schema/effect';
import { Segments, Select } from '../controls/choice';
import { directionLabel } from '../effect-labels';
import { closestEffect, families } from '../layers/catalogue';
import { formLabels } from '../layers/labels';
import type { OptionProps } from '../options/option';

const FORM_HELP: Record< Form, string > = {
	entrance: __( 'Hidden until it plays.', 'letterplay' ),
	exit: __( 'Takes the block away.', 'letterplay' ),
	loop: __( 'Ends where it started.', 'letterplay' ),
	state: __( 'Moves to its last keyframe, and stays there.', 'letterplay' ),
};

/** The form and direction within a family. Together they pick one of its named effects. */
export function EffectVariants( { layer: { effect }, onChange }: OptionProps ) {
	const { family, form, direction } = effect;
	const label = __( 'Type', 'letterplay' );
	if ( family === 'custom' ) {
		return (
			<Segments
				label={ label }
				help={ FORM_HELP[ form ] }
				choices={ formLabels }
				value={ form }
				onChange={ ( next ) => onChange( { form: next } ) }
			/>
		);
	}
	const members = families.get( family ) ?? [];
	const ofForm = members.filter( ( member ) => member.form === form );
	const forms = ofForm.length < members.length && (
		<Select
			label={ label }
			choices={ Object.fromEntries(
				members.map( ( member ) => [
					member.form,
					formLabels[ member.form ],
				] )
			) }
			value={ form }
			onChange={ ( next ) =>
				onChange( {
					effect: closestEffect( family, {
						form: next as typeof form,
						direction,
					} ).name,
					effects: undefined,
				} )
			}
		/>
	);
	const directions = ofForm.length > 1 && (
		<Select
			label={ __( 'Direction', 'letterplay' ) }
			choices={ Object.fromEntries(
				ofForm.map( ( member ) => [
					member.name,
					directionLabel( member.direction ),
				] )
			) }
			value={ closestEffect( family, effect ).name }
			onChange={ ( name ) => onChange( { effect: name } ) }
		/>
	);
	return (
		( forms || directions ) && (
			<div className="letterplay-pair is-uneven">
				{ forms }
				{ directions }
			</div>
		)
	);
}

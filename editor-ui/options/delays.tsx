import { TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { cleanValue } from '../../shared-core/src/schema/clean';
import { modernSize } from '../controls/shared';
import type { Option, OptionProps } from './option';

const label = __( 'Delays in turn', 'letterplay' );

function Delays( { layer, onChange }: OptionProps ) {
	// What is typed stays as typed until the field is left.
	const [ draft, setDraft ] = useState< string >();
	return (
		<TextControl
			{ ...modernSize }
			label={ label }
			help={ __(
				'Milliseconds, dealt out over the pieces in place of a stagger.',
				'letterplay'
			) }
			placeholder="0, 200, 100"
			value={ draft ?? layer.values.delays?.join( ', ' ) ?? '' }
			onBlur={ () => setDraft( undefined ) }
			onChange={ ( typed ) => {
				setDraft( typed );
				const numbers = typed.match( /\d+(\.\d+)?/g )?.map( Number );
				onChange( {
					delays: cleanValue( animationFields.delays, numbers ),
				} );
			} }
		/>
	);
}

export const delays: Option = {
	names: [ 'delays' ],
	label,
	render: ( props ) => <Delays { ...props } />,
};

import {
	__experimentalInputControlSuffixWrapper as Suffix,
	__experimentalNumberControl as NumberControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { clamp } from './shared';

export interface NumberInputProps {
	label: string;
	value: number | undefined;
	/** Gets undefined when the field is emptied. */
	onChange: ( value: number | undefined ) => void;
	min: number;
	max: number;
	step?: number;
	suffix?: string;
	placeholder?: string;
	hideLabelFromVision?: boolean;
}

/** A number field that reports only numbers within its range. */
export function NumberInput( {
	value,
	onChange,
	suffix,
	step = 1,
	...props
}: NumberInputProps ) {
	// What is typed stays as typed, even while it is empty or out of range.
	const [ draft, setDraft ] = useState< string >();
	const [ hasFocus, setFocus ] = useState( false );
	return (
		<NumberControl
			{ ...props }
			__next40pxDefaultSize
			className="letterplay-number-input"
			spinControls="none"
			isDragEnabled={ false }
			step={ step }
			value={ ( hasFocus ? draft : undefined ) ?? value ?? '' }
			onFocus={ () => {
				setDraft( undefined );
				setFocus( true );
			} }
			onBlur={ () => setFocus( false ) }
			suffix={ suffix && <Suffix>{ suffix }</Suffix> }
			onChange={ ( text = '' ) => {
				setDraft( text );
				const typed = parseFloat( text );
				if ( Number.isNaN( typed ) ) {
					onChange( undefined );
					return;
				}
				const number = step < 1 ? typed : Math.round( typed );
				onChange( clamp( number, props.min, props.max ) );
			} }
		/>
	);
}

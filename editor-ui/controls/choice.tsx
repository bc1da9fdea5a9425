import {
	SelectControl,
	__experimentalToggleGroupControl as ToggleGroupControl,
	__experimentalToggleGroupControlOption as ToggleGroupControlOption,
} from '@wordpress/components';
import { modernSize } from './shared';

interface Props< Value extends string > {
	label: string;
	help?: string;
	/** The label of each value, in order. A value without one is left out. */
	choices: Partial< Record< Value, string > >;
	value: Value | undefined;
	onChange: ( value: Value ) => void;
}

const optionsOf = ( choices: Partial< Record< string, string > > ) =>
	Object.entries( choices ).flatMap( ( [ value, label ] ) =>
		label ? [ { value, label } ] : []
	);

export function Select< Value extends string >( {
	choices,
	value,
	onChange,
	...props
}: Props< Value > ) {
	return (
		<SelectControl< string >
			{ ...props }
			{ ...modernSize }
			value={ value ?? '' }
			options={ optionsOf( choices ) }
			onChange={ ( next ) => onChange( next as Value ) }
		/>
	);
}

export function Segments< Value extends string >( {
	choices,
	onChange,
	...props
}: Props< Value > & { hideLabelFromVision?: boolean } ) {
	return (
		<ToggleGroupControl
			{ ...props }
			{ ...modernSize }
			isBlock
			onChange={ ( next ) => next && onChange( next as Value ) }
		>
			{ optionsOf( choices ).map( ( option ) => (
				<ToggleGroupControlOption key={ option.value } { ...option } />
			) ) }
		</ToggleGroupControl>
	);
}

import { AlignmentMatrixControl } from '@wordpress/components';
import type { ComponentProps } from 'react';
import {
	animationFields,
	type AnimationOptions,
} from '../../shared-core/src/schema/animation';
import { FieldGroup } from './field-group';

type Origin = AnimationOptions[ 'origin' ];
type Cell = ComponentProps< typeof AlignmentMatrixControl >[ 'value' ];

interface Props {
	label: string;
	value: Origin;
	onChange: ( origin: Origin ) => void;
}

function cellOf( origin: string ) {
	const side = ( sides: RegExp ) => origin.match( sides )?.[ 0 ] ?? 'center';
	return `${ side( /top|bottom/ ) } ${ side( /left|right/ ) }` as Cell;
}

export function OriginControl( { label, value = 'center', onChange }: Props ) {
	return (
		<FieldGroup label={ label }>
			<AlignmentMatrixControl
				label={ label }
				value={ cellOf( value ) }
				onChange={ ( cell ) =>
					onChange(
						animationFields.origin.values.find(
							( origin ) => cellOf( origin ) === cell
						)
					)
				}
			/>
		</FieldGroup>
	);
}

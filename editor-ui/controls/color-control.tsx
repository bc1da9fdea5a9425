import { useSettings, type EditorColor } from '@wordpress/block-editor';
import { ColorPalette } from '@wordpress/components';
import { animationFields } from '../../shared-core/src/options/animation';
import { cleanValue } from '../../shared-core/src/options/clean';
import { FieldGroup } from './field-group';

interface Props {
	label: string;
	value: string | undefined;
	onChange: ( color: string | undefined ) => void;
}

const variableOf = ( { slug }: EditorColor ) =>
	`var(--wp--preset--color--${ slug })`;

const isStorable = ( color: unknown ): color is string =>
	!! cleanValue( animationFields.color, color );

/** A palette colour is stored by name, so that it follows the theme. */
export function ColorControl( { label, value, onChange }: Props ) {
	const [ theme, core, custom ] = useSettings(
		'color.palette.theme',
		'color.palette.default',
		'color.palette.custom'
	) as ( EditorColor[] | undefined )[];
	const colors = [ ...( theme ?? core ?? [] ), ...( custom ?? [] ) ];
	return (
		<FieldGroup label={ label }>
			<ColorPalette
				__experimentalIsRenderedInSidebar
				enableAlpha
				aria-label={ label }
				colors={ colors }
				value={
					colors.find( ( entry ) => variableOf( entry ) === value )
						?.color ?? value
				}
				onChange={ ( color ) => {
					const entry = colors.find(
						( each ) => each.color === color
					);
					onChange(
						[ entry && variableOf( entry ), color ].find(
							isStorable
						)
					);
				} }
			/>
		</FieldGroup>
	);
}

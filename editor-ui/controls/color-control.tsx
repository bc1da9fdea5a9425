import { useSettings, type EditorColor } from '@wordpress/block-editor';
import {
	Button,
	ColorIndicator,
	ColorPalette,
	Dropdown,
} from '@wordpress/components';
import { animationFields } from '../../shared-core/src/schema/animation';
import { cleanValue } from '../../shared-core/src/schema/clean';
import { useBesideSidebar } from './use-beside-sidebar';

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
	const popoverProps = useBesideSidebar();
	const [ theme, core, custom ] = useSettings(
		'color.palette.theme',
		'color.palette.default',
		'color.palette.custom'
	) as ( EditorColor[] | undefined )[];
	const colors = [ ...( theme ?? core ?? [] ), ...( custom ?? [] ) ];
	const color =
		colors.find( ( entry ) => variableOf( entry ) === value )?.color ??
		value;
	function choose( next?: string ) {
		const entry = colors.find( ( each ) => each.color === next );
		onChange( [ entry && variableOf( entry ), next ].find( isStorable ) );
	}
	return (
		<Dropdown
			className="letterplay-color"
			popoverProps={ popoverProps }
			renderToggle={ ( { isOpen, onToggle } ) => (
				<Button
					__next40pxDefaultSize
					aria-expanded={ isOpen }
					onClick={ onToggle }
				>
					<ColorIndicator colorValue={ color } />
					{ label }
				</Button>
			) }
			renderContent={ () => (
				<div className="letterplay-color__palette">
					<ColorPalette
						__experimentalIsRenderedInSidebar
						enableAlpha
						aria-label={ label }
						colors={ colors }
						value={ color }
						onChange={ choose }
					/>
				</div>
			) }
		/>
	);
}

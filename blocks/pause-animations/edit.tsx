import {
	BlockControls,
	RichText,
	useBlockProps,
} from '@wordpress/block-editor';
import { ToolbarButton, ToolbarGroup } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { pauseIcon, playIcon } from './icons';

export type Attributes = { pauseLabel?: string; playLabel?: string };

interface Props {
	attributes: Attributes;
	setAttributes: ( attributes: Attributes ) => void;
}

export function Edit( { attributes, setAttributes }: Props ) {
	const [ paused, setPaused ] = useState( false );
	const name = paused ? 'playLabel' : 'pauseLabel';
	const standard = paused
		? __( 'Play animations', 'letterplay' )
		: __( 'Pause animations', 'letterplay' );

	return (
		<div { ...useBlockProps() }>
			<BlockControls>
				<ToolbarGroup>
					<ToolbarButton
						isPressed={ paused }
						onClick={ () => setPaused( ! paused ) }
					>
						{ __( 'When paused', 'letterplay' ) }
					</ToolbarButton>
				</ToolbarGroup>
			</BlockControls>
			{ /* Not a button, in which a space cannot be typed. */ }
			<span className="wp-element-button">
				{ paused ? playIcon : pauseIcon }
				<RichText
					key={ name }
					identifier={ name }
					tagName="span"
					aria-label={ __( 'Button text', 'letterplay' ) }
					placeholder={ standard }
					value={ attributes[ name ] ?? standard }
					onChange={ ( text ) =>
						setAttributes( {
							// WordPress 6.8 cannot save a string that ends in a backslash.
							[ name ]:
								text === standard
									? undefined
									: text.replace( /\\$/, '&#092;' ),
						} )
					}
					allowedFormats={ [] }
					disableLineBreaks
				/>
			</span>
		</div>
	);
}

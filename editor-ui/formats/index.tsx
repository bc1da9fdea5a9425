import {
	RichTextToolbarButton,
	useBlockEditContext,
} from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { pinSmall } from '@wordpress/icons';
import {
	isCollapsed,
	registerFormatType,
	toggleFormat,
	type RichTextValue,
} from '@wordpress/rich-text';
import type { ReactElement } from 'react';
import { markIcon } from '../icons';
import { usePresets } from '../presets';
import { syncHighlightLayer } from './highlight-layer';

interface EditProps {
	isActive: boolean;
	value: RichTextValue;
	onChange: ( value: RichTextValue ) => void;
	onFocus: () => void;
}

function register(
	slug: 'mark' | 'ignore',
	title: string,
	icon: ReactElement
) {
	const type = `letterplay/${ slug }`;

	function Edit( { isActive, value, onChange, onFocus }: EditProps ) {
		const registry = useRegistry();
		const presets = usePresets();
		const { clientId } = useBlockEditContext();
		function toggle() {
			const next = toggleFormat( value, { type } );
			onChange( next );
			if (
				slug === 'mark' &&
				clientId &&
				( isActive || ! isCollapsed( value ) )
			) {
				const hasMarks = next.formats
					.flat()
					.some( ( format ) => format?.type === type );
				syncHighlightLayer( registry, clientId, presets, hasMarks );
			}
			onFocus();
		}
		return (
			<RichTextToolbarButton
				icon={ icon }
				title={ title }
				isActive={ isActive }
				onClick={ toggle }
			/>
		);
	}

	registerFormatType( type, {
		title,
		tagName: 'span',
		className: `letterplay-${ slug }`,
		interactive: false,
		object: false,
		edit: Edit,
	} );
}

export function registerFormats() {
	register( 'mark', __( 'Animated highlight', 'letterplay' ), markIcon );
	register( 'ignore', __( 'Keep still', 'letterplay' ), pinSmall );
}

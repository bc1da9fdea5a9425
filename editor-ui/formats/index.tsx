import {
	RichTextToolbarButton,
	store as blockEditorStore,
	useBlockEditContext,
} from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { pinSmall } from '@wordpress/icons';
import {
	registerFormatType,
	toggleFormat,
	type RichTextValue,
} from '@wordpress/rich-text';
import type { ReactElement } from 'react';
import { markIcon } from '../icons';
import { aboutFamily } from '../layers/catalogue';
import { MAX_LAYERS, viewOf } from '../layers/view';
import { canAnimate, canSplit } from '../page/abilities';
import { readBlock, type Registry } from '../page/blocks';
import { writeAnimations } from '../page/write';
import { usePresets } from '../presets';
import type { Preset } from '../presets/preset';

interface EditProps {
	isActive: boolean;
	value: RichTextValue;
	onChange: ( value: RichTextValue ) => void;
	onFocus: () => void;
}

/** Marked words need an effect that draws on them, on their block or one around it. */
function ensureHighlight(
	registry: Registry,
	clientId: string,
	presets: Preset[]
) {
	const block = readBlock( registry, clientId, presets );
	const isDrawn = [
		clientId,
		...registry.select( blockEditorStore ).getBlockParents( clientId ),
	]
		.flatMap( ( id ) => readBlock( registry, id, presets ).animations )
		.some(
			( layer ) => aboutFamily( viewOf( layer ).effect.family ).marks
		);
	const hasRoom = block.animations.length < MAX_LAYERS;
	if (
		! isDrawn &&
		hasRoom &&
		canSplit( block.name ) &&
		canAnimate( registry.select, clientId )
	) {
		const last = block.animations.at( -1 );
		const followsEntrance =
			last && viewOf( last ).effect.form === 'entrance';
		writeAnimations( registry, clientId, [
			...block.animations,
			{
				effect: 'highlight',
				...( followsEntrance && { trigger: 'after' } ),
			},
		] );
	}
}

function register(
	slug: string,
	title: string,
	icon: ReactElement,
	onApply?: typeof ensureHighlight
) {
	const name = `letterplay/${ slug }`;
	function Edit( { isActive, value, onChange, onFocus }: EditProps ) {
		const registry = useRegistry();
		const presets = usePresets();
		const { clientId } = useBlockEditContext();
		function toggle() {
			onChange( toggleFormat( value, { type: name } ) );
			if ( ! isActive && clientId ) {
				onApply?.( registry, clientId, presets );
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
	registerFormatType( name, {
		title,
		tagName: 'span',
		className: `letterplay-${ slug }`,
		interactive: false,
		object: false,
		edit: Edit,
	} );
}

export function registerFormats() {
	register(
		'mark',
		__( 'Animated highlight', 'letterplay' ),
		markIcon,
		ensureHighlight
	);
	register( 'ignore', __( 'Keep still', 'letterplay' ), pinSmall );
}

import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { OptionPanels } from '../options/option-panels';
import { PresetControl } from '../presets';
import { Player } from '../preview/player';
import type { Track } from '../preview/session';
import { TryIt } from '../preview/try-it';
import { Basics } from './basics';
import { EffectButton } from './effect-button';
import { Header } from './header';
import { LayerList } from './layer-list';
import { Notices } from './notices';
import { AnimationPanelSlot } from './slot';
import type { Layers } from './use-layers';
import './style.scss';

export interface PanelProps {
	layers: Layers;
	tracks: Track[];
	/** Given where the panel covers the inspector. */
	onClose?: () => void;
}

export function Panel( { layers, tracks, onClose }: PanelProps ) {
	const { block, current, index } = layers;
	const root = useRef< HTMLDivElement >( null );
	const focusEffect = () =>
		root.current
			?.querySelector< HTMLElement >( '.letterplay-effect-button' )
			?.focus();
	return (
		<div
			className="letterplay-panel"
			role="group"
			aria-label={ __( 'Animation', 'letterplay' ) }
			ref={ root }
		>
			<div className="letterplay-panel__section letterplay-stack">
				<Header layers={ layers } onClose={ onClose } />
				{ current && (
					<Player
						tracks={ tracks }
						label={ __( 'Preview', 'letterplay' ) }
					/>
				) }
				<TryIt tracks={ tracks } />
				{ block.animations.length > 1 && (
					<LayerList layers={ layers } onRemove={ focusEffect } />
				) }
				<EffectButton layers={ layers } />
				{ current && (
					<Basics key={ index } layers={ layers } layer={ current } />
				) }
				{ current && (
					<Notices clientId={ block.clientId } index={ index } />
				) }
			</div>
			{ current && (
				<OptionPanels
					key={ index }
					layer={ current }
					onChange={ layers.edit }
				/>
			) }
			<div className="letterplay-panel__section letterplay-stack">
				<PresetControl
					animations={ block.animations }
					presetId={ block.preset }
					onChange={ block.setAnimations }
				/>
				<AnimationPanelSlot />
			</div>
		</div>
	);
}

import { BlockIcon } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { Icon, VisuallyHidden, type IconType } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { caution } from '@wordpress/icons';
import {
	effectLabel,
	secondsLabel,
	triggerLabel,
	triggerLabels,
} from '../layers/labels';
import { viewOf } from '../layers/view';
import { blockTitle } from '../page/blocks';
import type { SurveyedBlock } from '../page/survey';
import { Adjust } from './adjust';

interface Props {
	block: SurveyedBlock;
	isSelected: boolean;
	onSelect: () => void;
}

export function Row( { block, isSelected, onSelect }: Props ) {
	return (
		<li className="letterplay-overview__item">
			<button
				type="button"
				className="letterplay-overview__row"
				aria-current={ isSelected }
				onClick={ onSelect }
			>
				<span className="letterplay-overview__name">
					<BlockIcon
						icon={
							getBlockType( block.name )?.icon.src as IconType
						}
					/>
					{ block.text && (
						<VisuallyHidden as="span">
							{ blockTitle( block ) }
						</VisuallyHidden>
					) }
					<bdi>{ block.text || blockTitle( block ) }</bdi>
				</span>
				{ block.morph && (
					<span className="letterplay-overview__layer">
						{ blockTitle( block ) }
						{ ' · ' }
						{ triggerLabels[ block.morph.trigger ] }
						<span>
							{ sprintf(
								/* translators: 1: A time, such as 0.2 s. 2: A later time. */
								__(
									'First change from %1$s to %2$s',
									'letterplay'
								),
								secondsLabel( block.morph.span.start ),
								secondsLabel( block.morph.span.end )
							) }
						</span>
					</span>
				) }
				{ block.layers.map( ( { layer, warnings }, index ) => (
					<span key={ index } className="letterplay-overview__layer">
						{ effectLabel(
							viewOf( block.animations[ index ] ).effect
						) }
						{ ' · ' }
						{ triggerLabel( layer ) }
						{ warnings.map( ( warning ) => (
							<span
								key={ warning }
								className="letterplay-overview__warning"
							>
								<Icon icon={ caution } size={ 18 } />
								{ warning }
							</span>
						) ) }
					</span>
				) ) }
			</button>
			{ isSelected && block.layers.length > 0 && (
				<Adjust clientId={ block.clientId } />
			) }
		</li>
	);
}

import { BlockIcon } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { Icon, VisuallyHidden, type IconType } from '@wordpress/components';

import { caution } from '@wordpress/icons';
import { effectLabel, triggerLabels } from '../layers/labels';
import { viewOf } from '../layers/view';
import { blockTitle } from '../page/blocks';
import type { SurveyedBlock } from '../page/survey';
import { TimeBar } from './time-bar';

interface Props {
	block: SurveyedBlock;
	/** The milliseconds that the time line covers. */
	total: number;
	isSelected: boolean;
	onSelect: () => void;
}

export function Row( { block, total, isSelected, onSelect }: Props ) {
	return (
		<li>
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
						<TimeBar
							span={ block.morph.span }
							total={ total }
							isEndless={ block.morph.goesOn }
						/>
					</span>
				) }
				{ block.layers.map( ( { layer, span, warnings }, index ) => (
					<span key={ index } className="letterplay-overview__layer">
						{ effectLabel(
							viewOf( block.animations[ index ] ).effect
						) }
						{ ' · ' }
						{ triggerLabels[ layer.trigger ] }
						<TimeBar
							span={ span }
							total={ total }
							isEndless={ layer.repeat < 0 }
						/>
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
		</li>
	);
}

import { BlockIcon } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { Icon, VisuallyHidden, type IconType } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { caution } from '@wordpress/icons';
import { effectLabel, secondsLabel, triggerLabels } from '../layers/labels';
import { viewOf } from '../layers/view';
import { blockTitle, isMorph } from '../page/blocks';
import type { SurveyedBlock } from '../page/survey';

interface Props {
	block: SurveyedBlock;
	/** The milliseconds that the time line covers. */
	total: number;
	isSelected: boolean;
	onSelect: () => void;
}

export function Row( { block, total, isSelected, onSelect }: Props ) {
	const percent = ( time: number ) => `${ ( 100 * time ) / total }%`;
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
				{ isMorph( block ) && (
					<span className="letterplay-overview__layer">
						{ __(
							'Letter Morph · Changes from phrase to phrase',
							'letterplay'
						) }
					</span>
				) }
				{ block.layers.map( ( { layer, span, warnings }, index ) => (
					<span key={ index } className="letterplay-overview__layer">
						{ effectLabel(
							viewOf( block.animations[ index ] ).effect
						) }
						{ ' · ' }
						{ triggerLabels[ layer.trigger ] }
						<span
							className="letterplay-overview__track"
							role="img"
							aria-label={ sprintf(
								/* translators: 1: A time, such as 0.2 s. 2: A later time. */
								__( 'From %1$s to %2$s', 'letterplay' ),
								secondsLabel( span.start ),
								secondsLabel( span.end )
							) }
						>
							<span
								className={
									layer.repeat < 0 ? 'is-endless' : undefined
								}
								style={ {
									left: percent( span.start ),
									width: percent(
										( layer.repeat < 0
											? total
											: span.end ) - span.start
									),
								} }
							/>
						</span>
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

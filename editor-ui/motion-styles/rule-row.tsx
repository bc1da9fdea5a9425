import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { arrowDown, arrowUp, trash } from '@wordpress/icons';
import { usePresets } from '../presets/store';
import { animationsSummary, levelLabel } from './labels';
import type { Rule } from './motion-style';
import { RuleAnimation } from './rule-animation';
import { RuleConditions, targetLabel, type RuleProps } from './rule-conditions';

interface Props extends RuleProps {
	isOpen: boolean;
	onToggle: () => void;
	/** Absent at that end of the list. */
	onMoveUp?: () => void;
	onMoveDown?: () => void;
	onRemove: () => void;
}

const titleOf = ( { target, levels = [], blockStyle, className }: Rule ) =>
	[
		targetLabel( target ),
		levels.map( levelLabel ).join( ' ' ),
		blockStyle,
		className,
	]
		.filter( Boolean )
		.join( ' · ' );

export function RuleRow( {
	isOpen,
	onToggle,
	onMoveUp,
	onMoveDown,
	onRemove,
	...props
}: Props ) {
	const { rule } = props;
	const preset = usePresets().find( ( { id } ) => id === rule.preset );
	const tools = [
		{
			icon: arrowUp,
			label: __( 'Move up', 'letterplay' ),
			onClick: onMoveUp,
		},
		{
			icon: arrowDown,
			label: __( 'Move down', 'letterplay' ),
			onClick: onMoveDown,
		},
		{
			icon: trash,
			label: __( 'Remove rule', 'letterplay' ),
			onClick: onRemove,
		},
	];
	return (
		<li aria-label={ titleOf( rule ) }>
			<div className="letterplay-rules__row">
				<button
					type="button"
					className="letterplay-rules__toggle"
					aria-expanded={ isOpen }
					onClick={ onToggle }
				>
					<strong>{ titleOf( rule ) }</strong>
					<span>
						{ preset?.name ?? animationsSummary( rule.animations ) }
					</span>
				</button>
				{ tools.map( ( tool ) => (
					<Button
						key={ tool.label }
						size="compact"
						disabled={ ! tool.onClick }
						accessibleWhenDisabled
						{ ...tool }
					/>
				) ) }
			</div>
			{ isOpen && (
				<div className="letterplay-rules__fields">
					<RuleConditions { ...props } />
					<RuleAnimation { ...props } />
				</div>
			) }
		</li>
	);
}

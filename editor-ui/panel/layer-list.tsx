import { speak } from '@wordpress/a11y';
import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { chevronDown, chevronUp, reset } from '@wordpress/icons';
import { effectLabel, triggerLabel } from '../layers/labels';
import { viewOf } from '../layers/view';
import type { Layers } from './use-layers';

interface Props {
	layers: Layers;
	/** Called before the button that has focus goes away. */
	onRemove: () => void;
}

export function LayerList( { layers, onRemove }: Props ) {
	const { block, index } = layers;
	const count = block.animations.length;

	function move( to: number ) {
		layers.move( index, to );
		speak(
			sprintf(
				/* translators: 1: A place in a list. 2: The length of the list. */
				__( 'Layer moved to place %1$d of %2$d.', 'letterplay' ),
				to + 1,
				count
			)
		);
	}

	// The actions are outside the rows, so that they keep focus as a layer moves.
	return (
		<div className="letterplay-layers">
			<ul aria-label={ __( 'Layers', 'letterplay' ) }>
				{ block.animations
					.map( viewOf )
					.map( ( { effect, values }, at ) => (
						<li key={ at }>
							<button
								type="button"
								aria-current={ at === index }
								onClick={ () => layers.select( at ) }
							>
								<strong>{ effectLabel( effect ) }</strong>{ ' ' }
								<span>{ triggerLabel( values ) }</span>
							</button>
						</li>
					) ) }
			</ul>
			<div
				className="letterplay-layers__actions"
				style={ { '--row': index } as object }
			>
				<Button
					size="small"
					accessibleWhenDisabled
					icon={ chevronUp }
					label={ __( 'Move layer up', 'letterplay' ) }
					disabled={ index === 0 }
					onClick={ () => move( index - 1 ) }
				/>
				<Button
					size="small"
					accessibleWhenDisabled
					icon={ chevronDown }
					label={ __( 'Move layer down', 'letterplay' ) }
					disabled={ index === count - 1 }
					onClick={ () => move( index + 1 ) }
				/>
				<Button
					size="small"
					icon={ reset }
					label={ __( 'Remove layer', 'letterplay' ) }
					onClick={ () => {
						onRemove();
						layers.remove( index );
					} }
				/>
			</div>
		</div>
	);
}

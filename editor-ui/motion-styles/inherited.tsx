import { store as blockEditorStore } from '@wordpress/block-editor';
import { Button, Flex } from '@wordpress/components';
import { useDispatch, useRegistry, useSelect } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { useAnimatedBlock } from '../page/use-animated-block';
import type { Stored } from '../stored/record';
import { settingsOf, withSettings } from '../stored/settings';
import { animationsSummary } from './labels';
import type { MotionStyle } from './motion-style';
import { fetchPlan } from './plan';
import './inherited.scss';

interface Props {
	clientId: string;
	style: MotionStyle;
}

/** Asks again when something changes that rules look at, and not while the author types. */
function useInherited(
	{ clientId, style }: Props,
	isAsking: boolean
): Stored[] | undefined {
	const registry = useRegistry();
	const [ animations, setAnimations ] = useState< Stored[] >();
	const conditions = useSelect(
		( select ) => {
			const { getBlockAttributes, getBlockIndex, getBlockCount } =
				select( blockEditorStore );
			const { level, className, layout, url } =
				getBlockAttributes( clientId ) ?? {};
			return JSON.stringify( [
				level,
				className,
				layout,
				url,
				getBlockIndex( clientId ),
				getBlockCount( clientId ),
			] );
		},
		[ clientId ]
	);
	useEffect( () => {
		let isCurrent = true;
		if ( isAsking ) {
			fetchPlan( registry, style.id )
				// Offline, the panel is as it would be without a style.
				.catch( () => [] )
				.then( ( plan ) => {
					if ( isCurrent ) {
						setAnimations(
							plan.find(
								( choice ) => choice.clientId === clientId
							)?.animations
						);
					}
				} );
		}
		return () => {
			isCurrent = false;
		};
	}, [ registry, clientId, style, conditions, isAsking ] );
	return animations;
}

/** What a block with no animation of its own gets from the site's style. */
export function Inherited( props: Props ) {
	const { clientId, style } = props;
	const block = useAnimatedBlock( clientId );
	const { getBlockAttributes } = useSelect( blockEditorStore );
	const { updateBlockAttributes } = useDispatch( blockEditorStore );
	const isOff = useSelect(
		( select ) =>
			settingsOf(
				select( blockEditorStore ).getBlockAttributes( clientId )
			).inherit === false,
		[ clientId ]
	);
	const hasOwn = block.animations.length > 0;
	const animations = useInherited( props, ! hasOwn && ! isOff );
	const root = useRef< HTMLDivElement >( null );
	if ( hasOwn || ! ( isOff || animations ) ) {
		return null;
	}

	const toggle = () =>
		updateBlockAttributes(
			clientId,
			withSettings( getBlockAttributes( clientId ), {
				inherit: isOff ? undefined : false,
			} )
		);
	function changeHere() {
		// This button is about to go, so the focus moves on to the effect.
		root.current
			?.closest( '.letterplay-panel' )
			?.querySelector< HTMLElement >( '.letterplay-effect-button' )
			?.focus();
		block.setAnimations( animations ?? [] );
	}

	return (
		<div className="letterplay-inherited" ref={ root }>
			<p>
				{ sprintf(
					/* translators: %s: The name of a motion style. */
					__( 'From the site’s style, %s:', 'letterplay' ),
					style.name
				) }{ ' ' }
				<strong>
					{ isOff
						? __(
								'Off for this block and all inside it',
								'letterplay'
							)
						: animationsSummary( animations ?? [] ) }
				</strong>
			</p>
			<Flex justify="flex-start" wrap>
				{ ! isOff && (
					<Button
						size="compact"
						variant="secondary"
						onClick={ changeHere }
					>
						{ __( 'Change here', 'letterplay' ) }
					</Button>
				) }
				<Button size="compact" variant="tertiary" onClick={ toggle }>
					{ isOff
						? __( 'Turn back on', 'letterplay' )
						: __( 'Turn off here', 'letterplay' ) }
				</Button>
			</Flex>
		</div>
	);
}

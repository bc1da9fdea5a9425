import {
	PanelBody,
	RangeControl,
	ToggleControl,
	__experimentalVStack as VStack,
} from '@wordpress/components';
import { useCallback, useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { sceneLength } from '../../shared-core/src/runtime/scene/markup';
import {
	sceneFields,
	type SceneOptions,
} from '../../shared-core/src/schema/scene';
import { Segments } from '../controls/choice';
import { ScreensControl } from '../controls/screens-control';
import { modernSize } from '../controls/shared';
import { SceneTracks } from '../tracks/scene-tracks';
import { SceneNotice } from './notices';
import { poseScene } from './pose';
import type { SceneFacts } from './use-scene';

interface Props {
	clientId: string;
	options: SceneOptions;
	facts: SceneFacts;
	onChange: ( patch: SceneOptions ) => void;
}

const modeHelp = {
	pin: __( 'Holds still while the blocks in it play.', 'letterplay' ),
	horizontal: __(
		'Holds still while its blocks travel sideways.',
		'letterplay'
	),
	stack: __( 'Its blocks pile up like cards.', 'letterplay' ),
};

function Screens( { options, onChange }: Props ) {
	return (
		<ScreensControl
			offOn={ options.offOn }
			help={ __( 'Elsewhere it is plain content.', 'letterplay' ) }
			onChange={ ( next ) =>
				onChange( { offOn: next.length ? next : undefined } )
			}
		/>
	);
}

function Options( props: Props ) {
	const { options, facts, onChange } = props;
	const { mode = 'pin', panels = 'narrow', steps, video } = options;
	return (
		<>
			<Segments
				label={ __( 'Kind of scene', 'letterplay' ) }
				help={ modeHelp[ mode ] }
				choices={ {
					pin: __( 'Pin', 'letterplay' ),
					horizontal: __( 'Horizontal', 'letterplay' ),
					stack: __( 'Stack', 'letterplay' ),
				} }
				value={ mode }
				onChange={ ( next ) => onChange( { mode: next } ) }
			/>
			{ mode === 'pin' && (
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Show one block at a time', 'letterplay' ) }
					checked={ !! steps }
					onChange={ ( isOn ) =>
						onChange( { steps: isOn || undefined } )
					}
				/>
			) }
			{ mode === 'horizontal' && (
				<Segments
					label={ __( 'Panel width', 'letterplay' ) }
					choices={ {
						narrow: __( 'Narrow', 'letterplay' ),
						wide: __( 'Wide', 'letterplay' ),
						full: __( 'Full', 'letterplay' ),
					} }
					value={ panels }
					onChange={ ( next ) => onChange( { panels: next } ) }
				/>
			) }
			{ ( facts.hasVideo || video ) && (
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Play video by scrolling', 'letterplay' ) }
					checked={ !! video }
					onChange={ ( isOn ) =>
						onChange( { video: isOn || undefined } )
					}
				/>
			) }
			{ mode !== 'stack' && (
				<RangeControl
					{ ...modernSize }
					allowReset
					label={ __( 'Screens of scrolling', 'letterplay' ) }
					min={ sceneFields.length.min }
					max={ sceneFields.length.max }
					step={ 0.1 }
					value={ Number(
						sceneLength( options, facts.count ).toFixed( 1 )
					) }
					onChange={ ( length ) => onChange( { length } ) }
				/>
			) }
			<Screens { ...props } />
		</>
	);
}

function Preview( { clientId, options, facts }: Props ) {
	const pose = useCallback(
		( progress?: number ) => poseScene( clientId, progress ),
		[ clientId ]
	);
	// A pose is worked out for one set of options.
	useEffect( () => () => pose(), [ pose, options, facts.count ] );
	return (
		<PanelBody title={ __( 'Timeline', 'letterplay' ) }>
			<SceneTracks
				clientId={ clientId }
				screens={
					options.mode === 'stack'
						? facts.count
						: sceneLength( options, facts.count )
				}
				onSeek={ pose }
			/>
		</PanelBody>
	);
}

export function SceneSettings( props: Props ) {
	const { count, isNested } = props.facts;
	return (
		<>
			<PanelBody title={ __( 'Scene', 'letterplay' ) }>
				<VStack spacing={ 4 }>
					<SceneNotice { ...props } />
					{ ! isNested && <Options { ...props } /> }
				</VStack>
			</PanelBody>
			{ count > 0 && ! isNested && <Preview { ...props } /> }
		</>
	);
}

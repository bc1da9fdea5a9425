import { store as blockEditorStore } from '@wordpress/block-editor';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { secondsLabel } from '../layers/labels';
import { allMorphs } from '../morph/use-preview';
import type { SurveyedBlock } from '../page/survey';
import { useSurvey } from '../page/use-survey';
import { blockElement } from '../preview/block-element';
import { Player } from '../preview/player';
import { stopPreview, type Track } from '../preview/session';
import { Row } from './row';
import './style.scss';

/** On one clock a sequence is just a longer delay. */
const trackOf = ( { clientId, layers }: SurveyedBlock ): Track => ( {
	clientId,
	layers: layers.map( ( { layer, span } ) =>
		layer.trigger === 'after' || layer.trigger === 'with'
			? { ...layer, trigger: 'load', delay: span.start }
			: layer
	),
} );

export function Overview() {
	const blocks = useSurvey();
	// The player knows its preview by these, so a change of a block's text must not renew them.
	const asJson = JSON.stringify( blocks?.map( trackOf ) ?? [] );
	const tracks = useMemo< Track[] >( () => JSON.parse( asJson ), [ asJson ] );
	const selected = useSelect(
		( select ) => select( blockEditorStore ).getSelectedBlockClientId(),
		[]
	);
	const { selectBlock } = useDispatch( blockEditorStore );
	useEffect( () => stopPreview, [] );

	if ( ! blocks?.length ) {
		return (
			<p className="letterplay-overview__empty">
				{ blocks &&
					__(
						'Nothing is animated yet. Select a block, and choose Animation in its toolbar.',
						'letterplay'
					) }
			</p>
		);
	}
	const total = Math.max(
		1,
		...blocks.flatMap( ( { layers, morph } ) =>
			[ ...layers, morph ].map( ( part ) => part?.span.end ?? 0 )
		)
	);
	return (
		<div className="letterplay-overview">
			<div className="letterplay-overview__header letterplay-stack">
				<Player
					tracks={ tracks }
					label={ __( 'Play all', 'letterplay' ) }
					onToggle={ ( shouldPlay ) =>
						allMorphs.set( { shouldPlay } )
					}
				/>
				<p className="letterplay-overview__summary">
					<span>
						{ sprintf(
							/* translators: %d: A number of blocks. */
							_n(
								'%d animated block',
								'%d animated blocks',
								blocks.length,
								'letterplay'
							),
							blocks.length
						) }
					</span>
					<span>{ secondsLabel( total ) }</span>
				</p>
			</div>
			<ul aria-label={ __( 'Animated blocks', 'letterplay' ) }>
				{ blocks.map( ( block ) => (
					<Row
						key={ block.clientId }
						block={ block }
						total={ total }
						isSelected={ block.clientId === selected }
						onSelect={ () => {
							selectBlock( block.clientId );
							blockElement( block.clientId )?.scrollIntoView( {
								block: 'nearest',
							} );
						} }
					/>
				) ) }
			</ul>
		</div>
	);
}

import { store as blockEditorStore } from '@wordpress/block-editor';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { layersOf } from '../page/survey';
import { useSurvey } from '../page/use-survey';
import { blockElement } from '../preview/block-element';
import { ReducedMotionNotice } from '../preview/reduced-motion';
import { stopPreview } from '../preview/session';
import { PlayAll } from './play-all';
import { Row } from './row';
import { Timelines } from './timelines';
import './style.scss';

export function Overview() {
	const blocks = useSurvey();
	const selected = useSelect(
		( select ) => select( blockEditorStore ).getSelectedBlockClientId(),
		[]
	);
	const { selectBlock } = useDispatch( blockEditorStore );
	useEffect( () => stopPreview, [] );

	if ( ! blocks ) {
		return null;
	}
	if ( ! blocks.length ) {
		return (
			<div className="letterplay-overview">
				<Timelines blocks={ blocks } />
				<p className="letterplay-overview__empty">
					{ __(
						'No block is animated yet. Select one, and choose Animation in its toolbar.',
						'letterplay'
					) }
				</p>
			</div>
		);
	}
	return (
		<div className="letterplay-overview">
			<Timelines blocks={ blocks } />
			<div className="letterplay-overview__header letterplay-stack">
				<ReducedMotionNotice />
				<div className="letterplay-row">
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
					<PlayAll layers={ layersOf( blocks ) } />
				</div>
			</div>
			<ul aria-label={ __( 'Animated blocks', 'letterplay' ) }>
				{ blocks.map( ( block ) => (
					<Row
						key={ block.clientId }
						block={ block }
						isSelected={ block.clientId === selected }
						onSelect={ () => {
							selectBlock( block.clientId );
							blockElement( block.clientId )?.scrollIntoView( {
								block: 'center',
							} );
						} }
					/>
				) ) }
			</ul>
		</div>
	);
}

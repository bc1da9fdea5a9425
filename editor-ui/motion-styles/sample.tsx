import { Button } from '@wordpress/components';
import { useReducedMotion, useResizeObserver } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { rotateRight } from '@wordpress/icons';
import { editorData } from '../settings/editor-data';
import type { MotionStyle } from './motion-style';
import './sample.scss';

/** The sample is laid out for a screen of this size, and scaled to fit. */
const SCREEN = { width: 880, height: 550 };

/** The site's home page in a style that visitors do not get yet. */
export function previewUrl( id: string ): URL {
	const url = new URL( editorData.homeUrl );
	url.searchParams.set( 'letterplay-style', id );
	return url;
}

/** A small page in the site's theme, which the server renders as it would any other. */
export function Sample( { style }: { style?: MotionStyle } ) {
	const [ width, setWidth ] = useState( 0 );
	const [ round, setRound ] = useState( 0 );
	const frame = useResizeObserver< HTMLDivElement >(
		( [ { contentRect } ] ) => setWidth( contentRect.width )
	);
	const isReduced = useReducedMotion();
	const url = previewUrl( style?.id ?? 'none' );
	url.searchParams.set( 'letterplay-sample', '1' );

	return (
		<div className="letterplay-style-sample">
			<div
				ref={ frame }
				style={ { aspectRatio: SCREEN.width / SCREEN.height } }
			>
				<iframe
					// A new frame plays from the start, and adds nothing to the browser's history.
					key={ JSON.stringify( [ round, style ] ) }
					title={ __( 'Preview of the motion style', 'letterplay' ) }
					src={ url.href }
					tabIndex={ -1 }
					style={ {
						...SCREEN,
						scale: String( width / SCREEN.width ),
					} }
				/>
				{ style && (
					<Button
						size="small"
						icon={ rotateRight }
						label={ __( 'Play the sample again', 'letterplay' ) }
						onClick={ () => setRound( round + 1 ) }
					/>
				) }
			</div>
			{ isReduced && (
				<p>
					{ __(
						'Your device asks for reduced motion, so the sample stands still for you.',
						'letterplay'
					) }
				</p>
			) }
		</div>
	);
}

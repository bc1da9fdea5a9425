import { Button, RangeControl } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FocusEvent, ReactNode } from 'react';
import { modernSize } from '../controls/shared';
import { playIcon, stopIcon } from '../icons';
import { Tracks } from './tracks';
import type { Axis, Bar } from './types';
import { usePlayhead, type Film } from './use-playhead';

interface Props {
	title: string;
	axis: Axis;
	bars: Bar[];
	film: Film;
	children?: ReactNode;
}

/** Tracks under a play button and a scrubber. */
export function Timeline( { title, axis, bars, film, children }: Props ) {
	const playhead = usePlayhead( film );
	const { isPlaying, position } = playhead;

	// A frame that is being held is drawn again when a bar moves under it.
	const redraw = useRef( () => {} );
	redraw.current = () => {
		if ( position !== undefined && ! isPlaying ) {
			playhead.seek( position, true );
		}
	};
	const stretches = bars.map( ( { start, end } ) => [ start, end ] ).join();
	useEffect( () => redraw.current(), [ stretches ] );

	function onBlur( { currentTarget, relatedTarget }: FocusEvent ) {
		if ( ! isPlaying && ! currentTarget.contains( relatedTarget ) ) {
			playhead.stop();
		}
	}

	return (
		<div
			className="letterplay-timeline"
			role="group"
			aria-label={ title }
			onBlur={ onBlur }
		>
			<div className="letterplay-timeline__header">
				<Button
					size="compact"
					variant="primary"
					icon={ isPlaying ? stopIcon : playIcon }
					label={
						isPlaying
							? __( 'Stop', 'letterplay' )
							: __( 'Play', 'letterplay' )
					}
					onClick={ isPlaying ? playhead.stop : playhead.play }
				/>
				<strong>{ title }</strong>
				<span>
					{ position !== undefined && axis.format( position ) }
				</span>
			</div>
			<RangeControl
				{ ...modernSize }
				hideLabelFromVision
				label={ __( 'Position', 'letterplay' ) }
				aria-valuetext={ axis.format( position ?? 0 ) }
				withInputField={ false }
				showTooltip={ false }
				min={ 0 }
				max={ axis.length }
				step={ axis.step }
				value={ position ?? 0 }
				onChange={ ( to = 0 ) => playhead.seek( to ) }
			/>
			{ bars.length > 0 && (
				<Tracks
					label={ __( 'Tracks', 'letterplay' ) }
					axis={ axis }
					bars={ bars }
					position={ position }
				/>
			) }
			{ children }
		</div>
	);
}

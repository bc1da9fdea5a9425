import { Composite } from '@wordpress/components';
import { useEffect, useMemo, useRef, useState } from '@wordpress/element';
import { preview } from '../../shared-core/src/runtime/preview';
import { isTextUnit, playableLayers, viewOf } from '../layers/view';
import { useMayAutoplay } from '../preview/reduced-motion';
import { previewSoon } from '../preview/session';
import type { Look } from './look';
import { stillOf } from './trail';

/** The pause before a tile that is still pointed at plays again. */
const REST = 500;

interface Props {
	id: string;
	look: Look;
	/** A few letters of the block's text. Without them, a picture stands in. */
	sample: string;
	isSelected: boolean;
	onSelect: () => void;
}

function Sample( { sample, painter }: { sample: string; painter?: string } ) {
	if (
		( painter === 'count' || painter === 'odometer' ) &&
		! /\d/.test( sample )
	) {
		return '100';
	}
	return sample && painter !== 'draw' ? (
		sample
	) : (
		<svg viewBox="0 0 36 26" width="36" height="26">
			<rect x="1" y="1" width="34" height="24" rx="2" />
			<path d="m1 20 10-8 8 6 6-4 10 6" />
		</svg>
	);
}

export function Tile( { id, look, sample, isSelected, onSelect }: Props ) {
	const subject = useRef< HTMLDivElement >( null );
	const [ isActive, setActive ] = useState( false );
	const isPlaying = useMayAutoplay() && isActive;
	const { family, layers } = useMemo( () => {
		const { own, effect } = viewOf( look.sample );
		const { effect: name, form, keyframes } = own;
		// A tile has room for a word, so its letters stand for any pieces of text.
		const unit = sample && isTextUnit( own.unit ) ? 'chars' : undefined;
		return {
			family: effect.family,
			layers: playableLayers( [
				{ effect: name, form, keyframes, unit },
			] ),
		};
	}, [ look, sample ] );

	useEffect(
		() => ( isPlaying ? previewSoon( look.tracks() ) : undefined ),
		[ isPlaying, look ]
	);

	useEffect( () => {
		if ( ! isPlaying || ! subject.current ) {
			return;
		}
		const controls = preview( subject.current, layers );
		const timer = setInterval( controls.play, controls.duration + REST );
		return () => {
			clearInterval( timer );
			controls.destroy();
		};
	}, [ isPlaying, layers ] );

	const still = isPlaying ? undefined : stillOf( layers[ 0 ] );
	const content = (
		<Sample sample={ sample } painter={ layers[ 0 ].painter } />
	);
	return (
		<Composite.Item
			id={ id }
			role="option"
			aria-selected={ isSelected }
			className="letterplay-tile"
			onClick={ onSelect }
			onPointerEnter={ () => setActive( true ) }
			onPointerLeave={ () => setActive( false ) }
			onFocus={ () => setActive( true ) }
			onBlur={ () => setActive( false ) }
		>
			<div
				className="letterplay-tile__stage"
				data-hint={ isPlaying ? undefined : family }
				aria-hidden
			>
				{ still?.trail.map( ( style, index ) => (
					<div
						key={ index }
						className="letterplay-tile__trail"
						style={ style }
						data-text={ sample || undefined }
					>
						{ ! sample && content }
					</div>
				) ) }
				<div
					className="letterplay-tile__subject"
					ref={ subject }
					style={ still?.subject }
					dir="auto"
				>
					{ content }
				</div>
			</div>
			{ look.label }
		</Composite.Item>
	);
}

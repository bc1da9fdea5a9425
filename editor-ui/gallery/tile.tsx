import { Composite } from '@wordpress/components';
import { useEffect, useMemo, useRef, useState } from '@wordpress/element';
import { preview } from '../../shared-core/src/runtime/preview';
import { closestEffect } from '../layers/catalogue';
import { effectLabel } from '../layers/labels';
import { playableLayers } from '../layers/view';
import { useMayAutoplay } from '../preview/reduced-motion';
import { stillOf } from './trail';

/** The pause before a tile that is still pointed at plays again. */
const REST = 500;

interface Props {
	id: string;
	family: string;
	/** A few letters of the block's text. Without them, a picture stands in. */
	sample: string;
	isSplit: boolean;
	isSelected: boolean;
	onSelect: () => void;
}

function Sample( { sample, painter }: { sample: string; painter?: string } ) {
	if ( painter === 'count' && ! /\d/.test( sample ) ) {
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

export function Tile( {
	id,
	family,
	sample,
	isSplit,
	isSelected,
	onSelect,
}: Props ) {
	const subject = useRef< HTMLDivElement >( null );
	const [ isActive, setActive ] = useState( false );
	const isPlaying = useMayAutoplay() && isActive;
	const layers = useMemo( () => {
		const { name, defaults, painter } = closestEffect( family, {
			direction: 'up',
		} );
		const unit =
			defaults?.unit ?? ( isSplit && ! painter ? 'chars' : undefined );
		return playableLayers( [ { effect: name, unit } ] );
	}, [ family, isSplit ] );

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
			{ effectLabel( { family } ) }
		</Composite.Item>
	);
}

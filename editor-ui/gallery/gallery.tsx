import { speak } from '@wordpress/a11y';
import { Button, Composite, SearchControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useEffect, useMemo, useRef, useState } from '@wordpress/element';
import { __, _n, isRTL, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import type { KeyboardEvent, ReactNode } from 'react';
import { effectLabel } from '../layers/labels';
import { isMorph } from '../page/blocks';
import { ReducedMotionNotice } from '../preview/reduced-motion';
import { hasText, piecesOf } from './entries';
import { familyLook, type Look } from './look';
import { rememberPick } from './recents';
import { sampleOf } from './sample';
import { search } from './search';
import { Tiles } from './tiles';
import { useEntries } from './use-entries';
import './style.scss';

interface Props {
	clientIds: string[];
	/** The layer that a pick replaces. Past the last, it adds one. */
	index: number;
	onPick: ( look: Look ) => void;
	onClose: () => void;
	/** More buttons for its foot. */
	children?: ReactNode;
}

function useResultsAnnounced( query: string, count: number ) {
	const announce = useDebounce( speak, 500 );
	useEffect( () => {
		if ( query ) {
			announce(
				sprintf(
					/* translators: %d: A number of effects. */
					_n(
						'%d effect found.',
						'%d effects found.',
						count,
						'letterplay'
					),
					count
				)
			);
		}
	}, [ announce, query, count ] );
}

export function Gallery( {
	clientIds,
	index,
	onPick,
	onClose,
	children,
}: Props ) {
	const root = useRef< HTMLDivElement >( null );
	const { place, entries, selected, categories } = useEntries(
		clientIds,
		index
	);
	const [ category, setCategory ] = useState( categories[ 0 ] );
	const [ typed, setTyped ] = useState( '' );
	const query = typed.trim();
	const sample = useMemo( () => {
		const [ block ] = place.targets;
		return hasText( place ) || isMorph( block )
			? sampleOf( block.clientId )
			: '';
	}, [ place ] );
	const sections = useMemo(
		() =>
			query
				? [
						{
							title: __( 'Best matches first', 'letterplay' ),
							entries: search(
								entries,
								query,
								hasText( place ),
								piecesOf( place )
							),
						},
					]
				: category.sections,
		[ query, category, entries, place ]
	);
	const found = sections[ 0 ].entries;
	useResultsAnnounced( query, found.length );

	function pick( look: Look ) {
		look.apply();
		rememberPick( place.registry, look.id );
		onPick( look );
	}

	function onSearchKey( event: KeyboardEvent ) {
		if ( event.nativeEvent.isComposing || ! found.length ) {
			return;
		}
		if ( event.key === 'ArrowDown' ) {
			event.preventDefault();
			root.current
				?.querySelector< HTMLElement >( '[role=option]' )
				?.focus();
		} else if ( event.key === 'Enter' && query ) {
			event.preventDefault();
			pick( found[ 0 ].look() );
		}
	}

	return (
		<div className="letterplay-gallery" ref={ root }>
			<div className="letterplay-gallery__header">
				<div className="letterplay-row">
					<SearchControl
						__nextHasNoMarginBottom
						label={ __( 'Search effects', 'letterplay' ) }
						placeholder={ __( 'Search effects', 'letterplay' ) }
						value={ typed }
						onChange={ setTyped }
						onKeyDown={ onSearchKey }
					/>
					<Button
						className="letterplay-popover__close"
						size="small"
						icon={ closeSmall }
						label={ __( 'Close gallery', 'letterplay' ) }
						onClick={ onClose }
					/>
				</div>
				{ ! query && (
					<Composite
						className="letterplay-gallery__categories"
						role="toolbar"
						aria-label={ __( 'Categories', 'letterplay' ) }
						rtl={ isRTL() }
					>
						{ categories.map( ( each ) => (
							<Composite.Item
								key={ each.label }
								render={
									<Button
										size="small"
										isPressed={ each === category }
									/>
								}
								onClick={ () => setCategory( each ) }
							>
								{ each.label }
							</Composite.Item>
						) ) }
					</Composite>
				) }
				<ReducedMotionNotice />
			</div>
			{ found.length ? (
				<Tiles
					key={ query || category.label }
					sections={ sections }
					selected={ selected }
					sample={ sample }
					onSelect={ pick }
				/>
			) : (
				<div className="letterplay-gallery__empty">
					<p>{ __( 'No effects found.', 'letterplay' ) }</p>
					<p>
						{ __(
							'Marquee, Scroll Scene and Letter Morph are in the block inserter. To have one word change into others, select it and choose Morph under More in the toolbar.',
							'letterplay'
						) }
					</p>
				</div>
			) }
			<div className="letterplay-gallery__foot">
				<Button
					__next40pxDefaultSize
					onClick={ () => pick( familyLook( place, 'custom' ) ) }
				>
					{ effectLabel( { family: 'custom' } ) }
				</Button>
				{ children }
			</div>
		</div>
	);
}

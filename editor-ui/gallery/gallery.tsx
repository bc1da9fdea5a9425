import { speak } from '@wordpress/a11y';
import { Button, Composite, SearchControl } from '@wordpress/components';
import { useDebounce, useInstanceId } from '@wordpress/compose';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __, _n, isRTL, sprintf } from '@wordpress/i18n';
import { effectLabel } from '../layers/labels';
import { canSplit } from '../page/abilities';
import { isMorph, type PageBlock } from '../page/blocks';
import { ReducedMotionNotice } from '../preview/reduced-motion';
import { sampleOf } from './sample';
import { searchFamilies } from './search';
import { Tile } from './tile';
import './style.scss';

const COLUMNS = 3;

const rowsOf = ( items: string[] ) =>
	Array.from( { length: Math.ceil( items.length / COLUMNS ) }, ( _, row ) =>
		items.slice( row * COLUMNS, ( row + 1 ) * COLUMNS )
	);

interface Props {
	block: PageBlock;
	selected?: string;
	isSplit: boolean;
	/** Gets a family, or `custom`. */
	onSelect: ( family: string ) => void;
}

export function Gallery( { block, selected, isSplit, onSelect }: Props ) {
	const id = useInstanceId( Gallery, 'letterplay-gallery' );
	const [ query, setQuery ] = useState( '' );
	const hasText = canSplit( block.name );
	const showsText = hasText || isMorph( block );
	const sample = useMemo(
		() => ( showsText ? sampleOf( block.clientId ) : '' ),
		[ showsText, block.clientId ]
	);
	const groups = searchFamilies( query, hasText );
	const found = groups.flatMap( ( { members } ) => members );

	const announce = useDebounce( speak, 500 );
	useEffect( () => {
		if ( query ) {
			announce(
				sprintf(
					/* translators: %d: A number of effects. */
					_n(
						'%d effect found.',
						'%d effects found.',
						found.length,
						'letterplay'
					),
					found.length
				)
			);
		}
	}, [ announce, query, found.length ] );

	useEffect( () => {
		const tile = document.getElementById( `${ id }-${ selected }` );
		const group = tile?.closest< HTMLElement >( '[role=group]' );
		if ( tile && group ) {
			// From its heading, unless that would leave the tile out of sight.
			group.parentElement?.scrollTo(
				0,
				Math.max( group.offsetTop, tile.offsetTop - 240 )
			);
		}
	}, [ id, selected ] );

	return (
		<div className="letterplay-gallery">
			<div className="letterplay-gallery__header">
				<SearchControl
					__nextHasNoMarginBottom
					label={ __( 'Search effects', 'letterplay' ) }
					placeholder={ __( 'Search effects', 'letterplay' ) }
					value={ query }
					onChange={ setQuery }
				/>
				<ReducedMotionNotice />
			</div>
			{ found.length ? (
				<Composite
					key={ query }
					className="letterplay-gallery__list"
					role="listbox"
					aria-label={ __( 'Effects', 'letterplay' ) }
					focusWrap="horizontal"
					focusShift
					rtl={ isRTL() }
					defaultActiveId={ `${ id }-${ found.find( ( family ) => family === selected ) ?? found[ 0 ] }` }
				>
					{ groups.map( ( { title, members } ) => (
						<Composite.Group key={ title }>
							<Composite.GroupLabel className="letterplay-gallery__title">
								{ title }
							</Composite.GroupLabel>
							{ rowsOf( members ).map( ( row ) => (
								<Composite.Row
									key={ row[ 0 ] }
									className="letterplay-gallery__row"
								>
									{ row.map( ( family ) => (
										<Tile
											key={ family }
											id={ `${ id }-${ family }` }
											family={ family }
											sample={ sample }
											isSplit={ isSplit }
											isSelected={ family === selected }
											onSelect={ () =>
												onSelect( family )
											}
										/>
									) ) }
								</Composite.Row>
							) ) }
						</Composite.Group>
					) ) }
				</Composite>
			) : (
				<p className="letterplay-gallery__empty">
					{ __( 'No effects found.', 'letterplay' ) }
				</p>
			) }
			<Button
				__next40pxDefaultSize
				className="letterplay-gallery__custom"
				onClick={ () => onSelect( 'custom' ) }
			>
				{ effectLabel( { family: 'custom' } ) }
			</Button>
		</div>
	);
}

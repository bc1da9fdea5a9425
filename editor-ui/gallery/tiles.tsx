import { Composite } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useMemo } from '@wordpress/element';
import { __, isRTL } from '@wordpress/i18n';
import type { Section } from './categories';
import type { Look } from './look';
import { Tile } from './tile';

const COLUMNS = 3;

const rowsOf = ( looks: Look[] ) =>
	Array.from( { length: Math.ceil( looks.length / COLUMNS ) }, ( _, row ) =>
		looks.slice( row * COLUMNS, ( row + 1 ) * COLUMNS )
	);

interface Props {
	sections: Section[];
	selected?: string;
	sample: string;
	onSelect: ( look: Look ) => void;
}

export function Tiles( { sections, selected, sample, onSelect }: Props ) {
	const id = useInstanceId( Tiles, 'letterplay-gallery' );
	const groups = useMemo(
		() =>
			sections.map( ( { title, entries } ) => ( {
				title,
				rows: rowsOf( entries.map( ( { look } ) => look() ) ),
			} ) ),
		[ sections ]
	);
	const ids = sections.flatMap( ( { entries } ) =>
		entries.map( ( entry ) => entry.id )
	);
	return (
		<Composite
			className="letterplay-gallery__list"
			role="listbox"
			aria-label={ __( 'Effects', 'letterplay' ) }
			focusWrap="horizontal"
			focusShift
			rtl={ isRTL() }
			defaultActiveId={ `${ id }-${ ids.find( ( each ) => each === selected ) ?? ids[ 0 ] }` }
		>
			{ groups.map( ( { title, rows } ) => (
				<Composite.Group key={ title }>
					<Composite.GroupLabel className="letterplay-gallery__title">
						{ title }
					</Composite.GroupLabel>
					{ rows.map( ( row ) => (
						<Composite.Row
							key={ row[ 0 ].id }
							className="letterplay-gallery__row"
						>
							{ row.map( ( look ) => (
								<Tile
									key={ look.id }
									id={ `${ id }-${ look.id }` }
									look={ look }
									sample={ sample }
									isSelected={ look.id === selected }
									onSelect={ () => onSelect( look ) }
								/>
							) ) }
						</Composite.Row>
					) ) }
				</Composite.Group>
			) ) }
		</Composite>
	);
}

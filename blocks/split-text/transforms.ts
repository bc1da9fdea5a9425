import {
	createBlock,
	hasBlockSupport,
	type BlockTransform,
} from '@wordpress/blocks';
import { canBind, isBound } from '../../editor-ui/stored/bindings';
import { asRecord, compact, type Stored } from '../../editor-ui/stored/record';
import metadata from './block.json';

const HEADING = 'core/heading';
const PARAGRAPH = 'core/paragraph';

/** Where a core block keeps its text alignment before WordPress 7, if not in `style`. */
function alignmentAttribute( name: string ): string | undefined {
	if ( hasBlockSupport( name, 'typography.textAlign' ) ) {
		return undefined;
	}
	return name === HEADING ? 'textAlign' : 'align';
}

function withTextAlign( style: unknown, textAlign: unknown ) {
	const { typography } = asRecord( style );
	return compact( {
		...asRecord( style ),
		typography: compact( { ...asRecord( typography ), textAlign } ),
	} );
}

function fromCore( name: string, source: Stored ) {
	const attributes: Stored = { level: 0, ...source };
	const key = alignmentAttribute( name );
	if ( key && source[ key ] ) {
		attributes.style = withTextAlign( source.style, source[ key ] );
		delete attributes[ key ];
	}
	return createBlock( metadata.name, attributes );
}

function toCore( name: string, source: Stored ) {
	const attributes: Stored = { ...source, level: source.level || undefined };
	const key = alignmentAttribute( name );
	if ( key ) {
		const { typography } = asRecord( source.style );
		attributes[ key ] = asRecord( typography ).textAlign;
		attributes.style = withTextAlign( source.style, undefined );
	}
	return createBlock( name, attributes );
}

const keepsBindings = ( source: Stored ) =>
	! isBound( source ) || canBind( metadata.name );

// Animations are carried by the filter that serves every transform.
const each = (
	convert: typeof toCore,
	fits: typeof keepsBindings = () => true
) =>
	[ HEADING, PARAGRAPH ].map( ( name ): BlockTransform => ( {
		type: 'block',
		blocks: [ name ],
		isMultiBlock: true,
		isMatch: ( sources ) => [ sources ].flat().every( fits ),
		transform: ( sources ) =>
			[ sources ].flat().map( ( source ) => convert( name, source ) ),
	} ) );

export const transforms = {
	from: each( fromCore, keepsBindings ),
	to: each( toCore ),
};

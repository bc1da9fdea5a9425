import { groupLabels } from '../effect-labels';
import { aboutFamily, families } from '../layers/catalogue';

const fold = ( text: string ) =>
	text.normalize( 'NFD' ).replace( /\p{M}/gu, '' ).toLowerCase();

function matches( family: string, query: string ): boolean {
	const { label, keywords, group } = aboutFamily( family );
	const names = families.get( family )?.map( ( { name } ) => name );
	const known = fold(
		`${ label } ${ keywords } ${ groupLabels[ group ] } ${ names }`
	);
	return fold( query )
		.split( /\s+/ )
		.every( ( word ) => known.includes( word ) );
}

/** The families that match, under the gallery's headings. */
export function searchFamilies( query: string, hasText: boolean ) {
	const found = [ ...families.keys() ].filter(
		( family ) =>
			( hasText || ! aboutFamily( family ).textOnly ) &&
			matches( family, query )
	);
	return Object.entries( groupLabels )
		.map( ( [ group, title ] ) => ( {
			title,
			members: found.filter(
				( family ) => aboutFamily( family ).group === group
			),
		} ) )
		.filter( ( { members } ) => members.length );
}

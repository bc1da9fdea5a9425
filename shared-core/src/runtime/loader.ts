/** Where the plugin's separate scripts meet, in whatever order they run. */
import type { PartName, Parts, PartSource } from './parts';

declare global {
	interface Window {
		letterplayParts?: Partial< Parts >;
	}
}

const arrivalOf = ( name: PartName ) => `letterplay:part-${ name }`;

const registry = () => ( window.letterplayParts ??= {} );

export function provide< Name extends PartName >(
	name: Name,
	part: Parts[ Name ]
): void {
	registry()[ name ] = part;
	dispatchEvent( new Event( arrivalOf( name ) ) );
}

/** Only a script element is trusted, since an author who may not write one can give any other an id. */
const findScript = ( id: string ) => document.querySelector( `script#${ id }` );

/** Fetches a script from the address that PHP printed. An optimiser may have moved and renamed those on the page. */
function addScript( name: PartName, id: string ): Element | undefined {
	const addresses: Record< string, string | undefined > = JSON.parse(
		findScript( 'letterplay-scripts' )?.textContent ?? '{}'
	);
	// `*` stands for every part that has no address of its own.
	const src = addresses[ name ] ?? addresses[ '*' ]?.replace( '*', name );
	if ( ! src ) {
		return undefined;
	}
	const script = Object.assign( document.createElement( 'script' ), {
		id,
		src,
	} );
	return document.head.appendChild( script );
}

/** A block that arrives by "load more" may need what the page did not, so a script that is not on its way is fetched. */
function load( name: PartName ): Promise< unknown > {
	if ( registry()[ name ] ) {
		return Promise.resolve();
	}
	return new Promise( ( resolve ) => {
		const id = `letterplay-${ name }-js`;
		const script = findScript( id ) ?? addScript( name, id );
		script?.addEventListener( 'error', resolve );
		addEventListener( arrivalOf( name ), resolve, { once: true } );
	} );
}

/** The parts of a WordPress page: those that the calling script has, and those of the others. */
export const pageParts = ( own: Partial< Parts > ): PartSource => ( {
	parts: Object.assign( registry(), own ),
	load,
} );

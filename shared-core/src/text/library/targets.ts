import type { SplitTarget } from './options';

const MAX_CHARACTERS = 100_000;

export function elementsOf( target: SplitTarget ): HTMLElement[] {
	const found =
		typeof target === 'string'
			? document.querySelectorAll( target )
			: ( target ?? [] );
	return (
		'nodeType' in found ? [ found ] : [ ...found ].filter( Boolean )
	) as HTMLElement[];
}

/** The elements to split. One inside another is split as part of that. */
export function hostsOf( target: SplitTarget ): HTMLElement[] {
	const all = new Set( elementsOf( target ) );
	const isInner = ( { parentElement: parent }: HTMLElement ): boolean =>
		!! parent && ( all.has( parent ) || isInner( parent ) );
	return [ ...all ].filter( ( element ) => ! isInner( element ) );
}

/** The length of an element's own text, without that of pieces already drawn in it. */
const lengthOf = ( host: HTMLElement ) =>
	host.textContent.length -
	( host.querySelector( 'letterplay-layer' )?.textContent.length ?? 0 );

export function refuseTooMuch( hosts: HTMLElement[] ) {
	const length = hosts.reduce( ( sum, host ) => sum + lengthOf( host ), 0 );
	if ( length > MAX_CHARACTERS ) {
		throw new RangeError(
			`Letterplay: cannot split ${ length } characters at once; the limit is ${ MAX_CHARACTERS }. Split fewer or shorter elements.`
		);
	}
}

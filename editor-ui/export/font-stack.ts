import type { Lettering } from './recording';

/** Every browser has these. */
const GENERIC = [ 'serif', 'sans-serif', 'monospace', 'cursive', 'fantasy' ];

/** Keywords for the system's font, which name nothing that can be installed. */
const SYSTEM = /^(system-ui|ui-.+|-apple-system|BlinkMacSystemFont)$/;

/** From a computed `font-family`. The stack ends in a generic family, as a player would otherwise fall back to Times. */
export function readFontStack(
	fontFamily: string
): Pick< Lettering, 'family' | 'stack' > {
	const names = ( fontFamily.match( /"[^"]*"|[^\s,][^,]*/g ) ?? [] ).map(
		( name ) => name.replaceAll( '"', '' )
	);
	const isGeneric = ( name: string ) => GENERIC.includes( name );
	return {
		family:
			names.find(
				( name ) => ! isGeneric( name ) && ! SYSTEM.test( name )
			) ?? names[ 0 ],
		stack: names.some( isGeneric )
			? fontFamily
			: `${ fontFamily }, sans-serif`,
	};
}

import { join } from 'node:path';
import AdmZip from 'adm-zip';

export async function fromWordPressOrg( { archive }, scratch ) {
	const origin =
		process.env.LETTERPLAY_WORDPRESS_MIRROR ?? 'https://wordpress.org';
	const address = `${ origin }/${ archive }`;
	const response = await fetch( address, {
		signal: AbortSignal.timeout( 300_000 ),
	} ).catch( () => {
		throw new Error( `${ address } cannot be reached.` );
	} );
	if ( ! response.ok ) {
		throw new Error( `${ address } answered ${ response.status }.` );
	}
	new AdmZip( Buffer.from( await response.arrayBuffer() ) ).extractAllTo(
		scratch
	);
	return join( scratch, 'wordpress' );
}

/** Kept in the browser's storage, which needs no permission and reaches other posts and tabs. */
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { canAnimate, fitToBlock } from '../page/abilities';
import { readBlock, type PageBlock, type Registry } from '../page/blocks';
import { writeAnimations } from '../page/write';
import { asRecord, asRecords } from '../stored/record';

const KEY = 'letterplay-copied-animation';

/** Serves where storage is refused. */
let remembered = 'null';

function read() {
	try {
		return asRecord(
			JSON.parse( window.localStorage.getItem( KEY ) ?? remembered )
		);
	} catch {
		return asRecord( JSON.parse( remembered ) );
	}
}

const announce = ( registry: Registry, message: string ) =>
	registry
		.dispatch( noticesStore )
		.createSuccessNotice( message, { id: KEY, type: 'snackbar' } );

export const hasCopiedAnimation = () =>
	asRecords( read().animations ).length > 0;

export function copyAnimation(
	registry: Registry,
	{ animations, preset }: PageBlock
) {
	remembered = JSON.stringify( { animations, preset } );
	try {
		window.localStorage.setItem( KEY, remembered );
	} catch {}
	announce( registry, __( 'Animation copied.', 'letterplay' ) );
}

export function pasteAnimation( registry: Registry, clientIds: string[] ) {
	const { animations, preset } = read();
	registry.batch( () => {
		for ( const clientId of clientIds.filter( ( id ) =>
			canAnimate( registry.select, id )
		) ) {
			const { name } = readBlock( registry, clientId );
			writeAnimations(
				registry,
				clientId,
				fitToBlock( name, asRecords( animations ) ),
				typeof preset === 'string' ? preset : undefined
			);
		}
	} );
	announce( registry, __( 'Animation pasted.', 'letterplay' ) );
}

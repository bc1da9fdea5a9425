/** The user's last picks, among the editor's preferences, which follow them from one device to the next. */
import type { Registry } from '../page/blocks';

const STORE = 'core/preferences';
const KEY = [ 'letterplay', 'recentLooks' ];
const KEPT = 12;

export function recentIds( registry: Registry ): unknown[] {
	const ids: unknown = registry.select( STORE )?.get( ...KEY );
	return Array.isArray( ids ) ? ids : [];
}

export function rememberPick( registry: Registry, id: string ) {
	const ids = new Set( [ id, ...recentIds( registry ) ] );
	registry.dispatch( STORE )?.set( ...KEY, [ ...ids ].slice( 0, KEPT ) );
}

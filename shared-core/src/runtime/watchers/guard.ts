import { listen, onAbort } from '../../environment/listen';
import { PAUSE_EVENT } from '../../environment/pause';
import { reducedMotionQuery } from '../../environment/reduced-motion';
import type { Player, Watcher } from '../../timeline/roles/player';

const guarded = new Set< Player >();
let listening: AbortController | undefined;

function show( isMeant: ( player: Player ) => boolean ): void {
	guarded.forEach( ( player ) => isMeant( player ) && player.settle() );
}

/** A drag plays no effect, and so hides nothing. */
const hides = ( { layer: { form, trigger } }: Player ) =>
	( form === 'entrance' || form === 'exit' ) && trigger !== 'drag';

const showAround = ( node: Node | null ) =>
	show(
		( player ) =>
			hides( player ) &&
			player.subjects.some( ( subject ) => subject.contains( node ) )
	);

const anchorTarget = () => document.querySelector( ':target' );

/** Find-in-page and text fragments select what they find. */
function showSelected(): void {
	const selection = getSelection();
	if ( selection && ! selection.isCollapsed ) {
		showAround( selection.anchorNode );
	}
}

function listenToPage( signal: AbortSignal ): void {
	const showAll = () => show( () => true );
	const showStill = () => show( ( player ) => player.isStill() );
	listen(
		document,
		'focusin',
		( { target } ) => showAround( target as Node ),
		signal
	);
	listen( document, 'selectionchange', showSelected, signal );
	// After a reload, the page may be scrolled to its anchor before it names it.
	listen(
		window,
		[ 'hashchange', 'load' ],
		() => showAround( anchorTarget() ),
		signal
	);
	listen( window, 'beforeprint', showAll, signal );
	listen( matchMedia( 'print' ), 'change', showAll, signal );
	listen(
		reducedMotionQuery( document.documentElement ),
		'change',
		showStill,
		signal
	);
	listen( document, PAUSE_EVENT, showStill, signal );
}

/** Shows content at the moments when it cannot wait for its animation. One set of listeners serves all players. */
export const guardContent: Watcher = ( player, signal ) => {
	guarded.add( player );
	if ( ! listening ) {
		listening = new AbortController();
		listenToPage( listening.signal );
	}
	// A page that opens at an anchor fires no event for it.
	player.on( 'due', () => {
		const { host, layer } = player;
		const holdsAnchor =
			host.matches( ':target' ) || host.querySelector( ':target' );
		if ( layer.form === 'entrance' && holdsAnchor ) {
			player.settle();
		}
	} );
	onAbort( signal, () => {
		guarded.delete( player );
		if ( guarded.size === 0 ) {
			listening?.abort();
			listening = undefined;
		}
	} );
};

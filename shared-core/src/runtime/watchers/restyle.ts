import { listen, onAbort } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import { followPosition } from '../../timeline/follow';
import type { Player, Run, Watcher } from '../../timeline/roles/player';
import { suspend } from '../../timeline/suspend';
import { isStyled } from '../blending';

/** After these, other rules may apply to what is in, around or next after their target. */
const LOCAL_EVENTS = [
	'pointerenter',
	'pointerleave',
	'pointerdown',
	'pointerup',
	'focusin',
	'focusout',
	'transitionend',
];

const mayRestyle = ( node: Node, host: Element ) =>
	node.contains( host ) ||
	host.contains( node ) ||
	( node as Element ).nextElementSibling?.contains( host );

const effectsOf = ( run: Run ) =>
	run.tracks.animations
		.map( ( { effect } ) => effect as KeyframeEffect )
		.filter( ( { target } ) =>
			run.subjects.includes( target as HTMLElement )
		);

const adds = ( effect: KeyframeEffect ) =>
	effect
		.getKeyframes()
		.some(
			( { composite, transform, filter } ) =>
				composite === 'add' && !! ( transform || filter )
		);

/** Draws a run anew if it adds to nothing, or hides something that it should add to. */
function reconsider( run: Run ): void {
	const effects = effectsOf( run );
	const targets = effects.map( ( { target } ) => target as Element );
	effects.forEach( ( effect ) => ( effect.target = null ) );
	const mustAdd = targets.some( isStyled );
	effects.forEach(
		( effect, index ) => ( effect.target = targets[ index ] )
	);
	if ( mustAdd !== effects.some( adds ) ) {
		suspend( run, followPosition )();
	}
}

/** One set of listeners for all the players of a page. */
function watchPage( document: Document ) {
	const view = windowOf( document.documentElement );
	const players = new Set< Player >();
	const due = new Set< Player >();
	const listening = new AbortController();
	const { signal } = listening;

	function reconsiderDue() {
		const runs = [ ...due ].flatMap( ( player ) => player.runs );
		due.clear();
		runs.forEach( reconsider );
	}

	function changedAt( node: Node ) {
		for ( const player of players ) {
			const { host, runs } = player;
			if ( runs.length > 0 && mayRestyle( node, host ) ) {
				if ( due.size === 0 ) {
					view.requestAnimationFrame( reconsiderDue );
				}
				due.add( player );
			}
		}
	}

	const capturing = { capture: true, passive: true, signal };
	for ( const type of LOCAL_EVENTS ) {
		document.addEventListener(
			type,
			( { target } ) => changedAt( target as Node ),
			capturing
		);
	}
	document.addEventListener(
		'load',
		( { target } ) =>
			( target as Element ).matches?.( 'link,style' ) &&
			changedAt( document ),
		capturing
	);
	listen( view, [ 'resize', 'change' ], () => changedAt( document ), signal );
	listen(
		view.matchMedia( '(prefers-color-scheme:dark)' ),
		'change',
		() => changedAt( document ),
		signal
	);

	// Scripts write inline styles at every frame, so only an animated element's own counts.
	const matters = ( { attributeName, target }: MutationRecord ) =>
		attributeName !== 'style' ||
		[ ...players ].some( ( { subjects } ) =>
			subjects.includes( target as HTMLElement )
		);
	const observer = new MutationObserver( ( records ) =>
		records
			.filter( matters )
			.forEach( ( { target } ) => changedAt( target ) )
	);
	observer.observe( document, { subtree: true, attributes: true } );
	onAbort( signal, () => observer.disconnect() );
	return { players, listening };
}

const pages = new WeakMap< Document, ReturnType< typeof watchPage > >();

/**
 * The compositor cannot run an additive animation, so a loop or a kept pose
 * adds to the theme's style only while there is one, as under a `:hover` rule.
 */
const watch: Watcher = ( player, signal ) => {
	// Drawn anew, these would lose the place that the visitor has put them in.
	if ( player.traits.isSteered || player.layer.trigger === 'drag' ) {
		return;
	}
	const { ownerDocument } = player.host;
	const page = pages.get( ownerDocument ) ?? watchPage( ownerDocument );
	pages.set( ownerDocument, page );
	page.players.add( player );
	onAbort( signal, () => {
		page.players.delete( player );
		if ( page.players.size === 0 ) {
			page.listening.abort();
			pages.delete( ownerDocument );
		}
	} );
};

export const restyle = { watch };

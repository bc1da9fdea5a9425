import { windowOf } from '../../environment/window';
import { isPlain } from '../../text/plain';
import { loadedTypography, loadTypography } from '../../text/refinements';
import { drawLetters, type DrawnLetter } from './draw-letters';
import { isTooLong, MAX_PHRASES } from '../../schema/morph-limits';
import { plan } from './plan/plan';
import type { Settings } from '../../schema/resolve-morph';
import { sentencesOf, show } from './sentences';

const FADE = 300;

/** Runs the transitions of one stage, each from wherever the last one has got to. */
export function createTransitions(
	stage: HTMLElement,
	shown: HTMLElement,
	settings: Settings,
	onLand: () => void
) {
	const view = windowOf( stage );
	const host = stage.parentNode as HTMLElement;
	const overlay = stage.ownerDocument.createElement( 'letterplay-flight' );
	overlay.style.cssText =
		'grid-area:1/1;position:relative;pointer-events:none';
	let animations: Animation[] = [];
	let letters: DrawnLetter[] | undefined;
	let fading: HTMLElement[] = [];
	let size = 0;
	let length = 0;

	const sizeOf = () => stage.offsetWidth + stage.offsetHeight;
	const resizes = new view.ResizeObserver(
		() =>
			sizeOf() === size ||
			go(
				shown,
				false,
				length - ( animations[ 0 ].currentTime as number ) || 1
			)
	);
	const run = ( element: HTMLElement, frames: PropertyIndexedKeyframes ) =>
		animations.push(
			element.animate( frames, { duration: length, fill: 'both' } )
		);

	function cancel() {
		animations.forEach( ( animation ) => animation.cancel() );
		animations = [];
	}

	function clear() {
		cancel();
		resizes.disconnect();
		overlay.textContent = '';
		overlay.remove();
		letters = undefined;
		fading = [];
	}

	function land() {
		clear();
		animations = settings.styleCode.land?.( shown ) ?? [];
		onLand();
	}

	/** The letters that can be seen, as they are at this instant. */
	function catchLetters( flying: DrawnLetter[] ) {
		return flying.flatMap( ( letter ): DrawnLetter[] => {
			const { transform, opacity } = view.getComputedStyle( letter.node );
			const { a, d, e, f } = new view.DOMMatrix( transform );
			return letter.extra || +opacity < 0.02
				? []
				: [
						{
							...letter,
							x: letter.x - letter.pose[ 0 ] + e,
							y: letter.y - letter.pose[ 1 ] + f,
							pose: [ e, f, a, d, +opacity ],
						},
					];
		} );
	}

	/** Gives nothing if the splitter cannot draw the text, as when its typography script is late. */
	function moveLetters( target: HTMLElement ) {
		const flying = letters;
		const caught = flying && catchLetters( flying );
		cancel();
		stage.append( overlay );
		const from = caught ?? drawLetters( shown, overlay );
		const to = drawLetters( target, overlay );
		if ( ! from || ! to ) {
			return;
		}
		const score = plan( from, to, {
			...settings,
			duration: length,
			// Letters that are already moving must not stop to start again.
			...( caught && { stagger: 0, easing: 'ease-out' } ),
		} );
		letters = [ ...score.keys() ] as DrawnLetter[];

		settings.styleCode.drawExtras?.( letters );
		const kept = new Set( letters.map( ( { node } ) => node ) );
		for ( const { node } of flying ?? from ) {
			if ( ! kept.has( node ) ) {
				node.remove();
			}
		}
		for ( const layer of [ ...overlay.children ] ) {
			if ( ! letters.some( ( { node } ) => layer.contains( node ) ) ) {
				layer.remove();
			}
		}

		// The real text stays in place, unseen, for links and screen readers.
		run( target, { opacity: [ 0, 0 ] } );
		// A gradient that is clipped to the text would go on painting it.
		if ( view.getComputedStyle( host ).backgroundClip === 'text' ) {
			run( host, { backgroundSize: [ '0', '0' ] } );
		}
		score.forEach( ( tracks, letter ) =>
			tracks.forEach( ( frames ) =>
				run( ( letter as DrawnLetter ).node, frames )
			)
		);
		size = sizeOf();
		resizes.observe( stage );
		return true;
	}

	function crossfade( target: HTMLElement ) {
		const levels = new Map( [ [ target, 0 ] ] );
		for ( const sentence of [ shown, ...fading ] ) {
			levels.set( sentence, +view.getComputedStyle( sentence ).opacity );
		}
		clear();
		show( stage, target );
		levels.forEach( ( level, sentence ) => {
			if ( level || sentence === target ) {
				fading.push( sentence );
				run( sentence, {
					opacity: [ level, +( sentence === target ) ],
					visibility: [ 'visible', 'visible' ],
				} );
			}
		} );
	}

	const isOversize = () =>
		sentencesOf( stage ).length > MAX_PHRASES ||
		[ ...stage.querySelectorAll( 'letterplay-sentence>*' ) ].some(
			( part ) => isTooLong( part.textContent )
		);

	/** `still` asks for a short crossfade. So does any failure to draw the letters. */
	function go(
		target: HTMLElement,
		still?: boolean,
		duration = settings.duration
	) {
		length = still ? FADE : duration;
		let moves;
		try {
			moves = ! still && ! isOversize() && moveLetters( target );
		} catch ( error ) {
			view.reportError( error );
		}
		if ( ! moves ) {
			crossfade( target );
		}
		shown = target;
		const [ clock ] = animations;
		clock.onfinish = clock.oncancel = () =>
			animations[ 0 ] === clock && land();
	}

	show( stage, shown );
	// Fetched now if it is needed, so that the first transition has it.
	if ( ! loadedTypography() && ! isPlain( shown ) ) {
		loadTypography();
	}
	return { go, clear };
}

import { windowOf } from '../environment/window';
import { drawLetters, type DrawnLetter } from './draw-letters';
import { isTooLong, MAX_PHRASES } from './limits';
import { plan } from './plan/plan';
import { caretShadow, caretSide } from './plan/type';
import type { Settings } from './resolve';
import { sentencesOf, show } from './sentences';

const FADE = 300;
const BLINK = 900;

/** Runs the transitions of one stage, each from wherever the last one has got to. */
export function createTransitions(
	stage: HTMLElement,
	shown: HTMLElement,
	settings: Settings,
	onLand: () => void
) {
	const view = windowOf( stage );
	const overlay = stage.ownerDocument.createElement( 'letterplay-flight' );
	overlay.style.cssText =
		'grid-area:1/1;position:relative;pointer-events:none';
	let animations: Animation[] = [];
	let letters: DrawnLetter[] | undefined;
	let fading: HTMLElement[] = [];
	let size = 0;

	const sizeOf = () => stage.offsetWidth + stage.offsetHeight;
	const resizes = new view.ResizeObserver( () => {
		const [ clock ] = animations;
		if ( sizeOf() !== size ) {
			go(
				shown,
				false,
				( clock.effect?.getTiming().duration as number ) -
					( clock.currentTime as number )
			);
		}
	} );

	function cancel() {
		animations.forEach( ( animation ) => animation.cancel() );
		animations = [];
	}

	function clear() {
		cancel();
		resizes.disconnect();
		overlay.replaceChildren();
		overlay.remove();
		letters = undefined;
		fading = [];
	}

	function land() {
		clear();
		if ( settings.style === 'typewriter' ) {
			const phrase = shown.querySelector( 'letterplay-phrase' );
			const caret = caretShadow( caretSide( phrase?.textContent ?? '' ) );
			animations = phrase
				? [
						phrase.animate(
							{
								boxShadow: [ caret, 'none', 'none' ],
								easing: 'step-end',
							},
							{ duration: BLINK, iterations: 3 }
						),
					]
				: [];
		}
		onLand();
	}

	/** The letters that can be seen, as they are at this instant. */
	function catchLetters( flying: DrawnLetter[] ) {
		return flying.flatMap( ( letter ): DrawnLetter[] => {
			const { transform, opacity } = view.getComputedStyle(
				letter.node_
			);
			const { a, d, e, f } = new view.DOMMatrix( transform );
			return letter.extra_ || +opacity < 0.02
				? []
				: [
						{
							...letter,
							x_: letter.x_ - letter.pose_[ 0 ] + e,
							y_: letter.y_ - letter.pose_[ 1 ] + f,
							pose_: [ e, f, a, d, +opacity ],
						},
					];
		} );
	}

	function moveLetters( target: HTMLElement, duration: number ) {
		const flying = letters;
		const caught = flying && catchLetters( flying );
		cancel();
		stage.append( overlay );
		const from = caught ?? drawLetters( shown, overlay );
		const to = drawLetters( target, overlay );
		const score = plan( from, to, {
			...settings,
			duration,
			// Letters that are already moving must not stop to start again.
			...( caught && { stagger: 0, easing: 'ease-out' } ),
		} );
		letters = [ ...score.keys() ] as DrawnLetter[];

		for ( const letter of letters.filter( ( { extra_ } ) => extra_ ) ) {
			const twin = letter.node_.cloneNode(
				!! letter.text_
			) as HTMLElement;
			letter.node_.after( twin );
			letter.node_ = twin;
		}
		const kept = new Set( letters.map( ( { node_ } ) => node_ ) );
		for ( const { node_ } of flying ?? from ) {
			if ( ! kept.has( node_ ) ) {
				node_.remove();
			}
		}
		for ( const layer of [ ...overlay.children ] ) {
			if ( ! letters.some( ( { node_ } ) => layer.contains( node_ ) ) ) {
				layer.remove();
			}
		}

		// The real text stays in place, unseen, for links and screen readers.
		animations = [
			target.animate( { opacity: [ 0, 0 ] }, { duration, fill: 'both' } ),
		];
		score.forEach( ( tracks, letter ) =>
			tracks.forEach( ( frames ) =>
				animations.push(
					( letter as DrawnLetter ).node_.animate( frames, {
						duration,
						fill: 'both',
					} )
				)
			)
		);
		size = sizeOf();
		resizes.observe( stage );
	}

	function crossfade( target: HTMLElement, duration: number ) {
		const levels = new Map( [ [ target, 0 ] ] );
		for ( const sentence of [ shown, ...fading ] ) {
			levels.set( sentence, +view.getComputedStyle( sentence ).opacity );
		}
		clear();
		show( stage, target );
		levels.forEach( ( level, sentence ) => {
			if ( level || sentence === target ) {
				fading.push( sentence );
				animations.push(
					sentence.animate(
						{
							opacity: [ level, +( sentence === target ) ],
							visibility: [ 'visible', 'visible' ],
						},
						{ duration, fill: 'both' }
					)
				);
			}
		} );
	}

	const isOversize = () =>
		sentencesOf( stage ).length > MAX_PHRASES ||
		[ ...stage.querySelectorAll( 'letterplay-sentence>*' ) ].some(
			( part ) => isTooLong( part.textContent ?? '' )
		);

	/** `still` asks for a short crossfade. If anything fails, the new sentence just shows. */
	function go(
		target: HTMLElement,
		still?: boolean,
		duration = settings.duration
	) {
		try {
			if ( still || isOversize() ) {
				crossfade( target, still ? FADE : duration );
			} else {
				moveLetters( target, duration );
			}
		} catch ( error ) {
			view.reportError( error );
			crossfade( target, 0 );
		}
		shown = target;
		const [ clock ] = animations;
		clock.onfinish = clock.oncancel = () =>
			animations[ 0 ] === clock && land();
	}

	show( stage, shown );
	return { go_: go, clear_: clear };
}

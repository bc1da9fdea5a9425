import { directionOf, type Arrangement, type Boxes } from './arrangement';

/** How much of a step is spent on each side of a change. */
const CHANGE = 0.18;
const RISE = 24;

/** The half of a step that is words, beside its picture. */
const wordsOf = ( step: Element ) =>
	[ ...step.children ].filter(
		( part ) =>
			part.textContent?.trim() && ! part.querySelector( 'img,video' )
	);

/** How far the middle of a step's picture is below its own. */
function pictureDepthOf( step: Element ): number {
	const box = step.getBoundingClientRect();
	const picture =
		step.querySelector( 'img,video' )?.getBoundingClientRect() ?? box;
	return ( picture.top + picture.bottom - box.top - box.bottom ) / 2;
}

/** The pixels that put a step's picture on that of the tallest, where words of different lengths would part them. */
function nudgeOf( step: HTMLElement, tallest: HTMLElement ): number {
	const slack = ( tallest.offsetHeight - step.offsetHeight ) / 2;
	const wanted = pictureDepthOf( tallest ) - pictureDepthOf( step );
	return Math.round( Math.max( -slack, Math.min( slack, wanted ) ) );
}

/**
 * The items take turns in one place: pictures dissolve, and words leave before the next arrive.
 * A hidden step waits beside the stage, where it takes no clicks and the browser must scroll to find it.
 */
export function steps( { stage, items }: Boxes ): Arrangement {
	const count = items.length;
	const berth = 2 * stage.clientWidth * directionOf( stage );
	const tallest = items.reduce( ( most, item ) =>
		item.offsetHeight > most.offsetHeight ? item : most
	);
	const middleOf = ( index: number ) => ( index + 0.5 ) / count;

	const motions = items.flatMap(
		( item, index ): Arrangement[ 'motions' ] => {
			/** Each pose has its time, in steps from this one's start. The first step does not arrive, nor the last leave. */
			const framesOf = (
				arrival: Array< [ number, Keyframe ] >,
				departure: Array< [ number, Keyframe ] >
			) => {
				const frames = [
					...( index > 0 ? arrival : arrival.slice( -1 ) ),
					...( index < count - 1 ? departure : [] ),
				].map( ( [ time, pose ] ) => ( {
					...pose,
					offset: ( index + time ) / count,
				} ) );
				return [
					{ ...frames[ 0 ], offset: 0 },
					...frames,
					{ ...frames.at( -1 ), offset: 1 },
				];
			};
			const shown = { opacity: 1, translate: '0px 0px' };
			const placed = {
				opacity: 1,
				translate: `0px ${ nudgeOf( item, tallest ) }px`,
			};
			const faded = { ...placed, opacity: 0 };
			const away = {
				opacity: 0,
				translate: `${ berth * ( index + 1 ) }px 0px`,
			};
			const whole = framesOf(
				[
					[ -CHANGE, away ],
					[ -CHANGE, faded ],
					[ CHANGE, placed ],
				],
				[
					[ 1, placed ],
					[ 1 + CHANGE, faded ],
					[ 1 + CHANGE, away ],
				]
			);
			const words = framesOf(
				[
					[ 0, { opacity: 0, translate: `0px ${ RISE }px` } ],
					[ CHANGE, shown ],
				],
				[
					[ 1 - CHANGE, shown ],
					[ 1, { opacity: 0, translate: `0px ${ -RISE }px` } ],
				]
			);
			return [
				[ item, whole ],
				...wordsOf( item ).map( ( part ): [ Element, Keyframe[] ] => [
					part,
					words,
				] ),
			];
		}
	);

	return {
		styles: [
			[ stage, { position: 'sticky', overflow: 'hidden' } ],
			...items.map( ( item ): [ HTMLElement, Keyframe ] => [
				item,
				{ gridRowStart: '1', gridColumnStart: '1' },
			] ),
		],
		motions,
		progressOf: ( _, index ) => middleOf( index ),
		sideways: {
			rest: 0,
			progressAfter: ( pixels ) =>
				middleOf( Math.round( pixels / berth ) - 1 ),
		},
	};
}

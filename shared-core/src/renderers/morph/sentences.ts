export const sentencesOf = ( stage: Element ) => [
	...stage.querySelectorAll< HTMLElement >( 'letterplay-sentence' ),
];

const STAGE = 'display:grid;overflow-wrap:break-word;';
const SENTENCE = 'grid-area:1/1;min-width:0;';
/** Through a variable, which lets print styles and reader modes have every phrase. */
const WAITING = 'visibility:var(--letterplay-waiting,hidden);';

/**
 * Shows one sentence of a stage and keeps room for all. A content security
 * policy may have blocked the server's inline styles, so they are set again.
 *
 * @param shown    The sentence.
 * @param extraCss For it and for the stage.
 */
export function showSentence( shown: HTMLElement, extraCss = '' ): void {
	const stage = shown.parentElement as HTMLElement;
	stage.style.cssText = STAGE + extraCss;
	for ( const sentence of sentencesOf( stage ) ) {
		sentence.style.cssText =
			SENTENCE + ( sentence === shown ? extraCss : WAITING );
	}
}

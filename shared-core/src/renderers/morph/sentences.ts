export const sentencesOf = ( stage: Element ) => [
	...stage.querySelectorAll< HTMLElement >( 'letterplay-sentence' ),
];

/**
 * Shows one sentence and keeps room for all. A content security policy may have
 * blocked the server's inline styles, so they are set again. Hiding goes through
 * a variable, which lets print styles and reader modes have every phrase.
 */
export function show( stage: HTMLElement, shown: HTMLElement, css = '' ): void {
	stage.style.cssText = `display:grid;overflow-wrap:break-word${ css }`;
	for ( const sentence of sentencesOf( stage ) ) {
		sentence.style.cssText = `grid-area:1/1;min-width:0${
			sentence === shown
				? css
				: ';visibility:var(--letterplay-waiting,hidden)'
		}`;
	}
}

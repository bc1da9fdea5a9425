import { OUTER_SCENE, SCENE_ATTRIBUTE } from '../../drivers/scene-channel';
import { LENGTH, MAY_PLAY, RELEASED } from './names';

const has = ( word: string ) => `[${ SCENE_ATTRIBUTE }~=${ word }]`;

const SCREENS = {
	phone: '(max-width:599.9px)',
	tablet: '(min-width:600px) and (max-width:1023.9px)',
	desktop: '(min-width:1024px)',
};

/** Where a scene may play at all. */
export const MOVING =
	'screen and (scripting) and (prefers-reduced-motion:no-preference)';

const NARROW = 'min(84%,max(23rem,30%))';
const WIDE = 'min(90%,max(40rem,62%))';

const row = has( 'horizontal' );

/** Panels that do not travel wrap, as cards do. */
export const plainStyles = [
	`[${ SCENE_ATTRIBUTE }]{box-sizing:border-box;${ MAY_PLAY }:no}`,
	`${ row }>*>*{--letterplay-gap:clamp(1rem,2vw,1.75rem);--letterplay-inset:clamp(1.25rem,4vw,3.125rem);--letterplay-panel:${ NARROW };display:flex;flex-wrap:wrap;justify-content:center;gap:var(--letterplay-gap);box-sizing:border-box;padding:var(--letterplay-gap) var(--letterplay-inset)!important}`,
	`${ row }${ has( 'wide' ) }>*>*{--letterplay-panel:${ WIDE }}`,
	`${ row }${ has( 'full' ) }>*>*{--letterplay-panel:100%;--letterplay-gap:0px;--letterplay-inset:0px}`,
	`${ row }>*>*>*{flex:1 0 var(--letterplay-panel);box-sizing:border-box;min-width:0;max-width:none!important;margin:0!important}`,
].join( '' );

/**
 * Gives the scenes that a selector matches their whole height before any script runs, so that nothing shifts.
 * Should no script come, a row scrolls by hand and steps follow one another.
 * Heights are in `vh`, which a phone's address bar leaves alone.
 */
export function heldStyles( scene: string ): string {
	const held = `${ scene }:not(${ has( 'stack' ) })`;
	const steps = `${ scene }${ has( 'steps' ) }`;
	return [
		`${ scene }{${ MAY_PLAY }:yes}`,
		`${ held }{min-height:calc((var(${ LENGTH }) + 1)*100vh)}`,
		`${ held }>*{position:sticky;top:0;display:grid;grid-template-columns:100%;align-content:center;min-height:100vh}`,
		`${ scene }${ row }>*{overflow:auto hidden;box-sizing:content-box}`,
		`${ scene }${ row }>*>*{flex-wrap:nowrap;justify-content:start}`,
		// So few narrow panels would fit the screen, and have nowhere to travel.
		`${ scene }${ has( 'narrow' ) }>*>:not(:has(>:nth-child(4))){--letterplay-panel:${ WIDE }}`,
		`${ scene }${ row }>*>::after{content:"";flex:0 0 calc(var(--letterplay-inset) - var(--letterplay-gap) + .1px)}`,
		`${ steps }>*{position:static}`,
		`${ steps }>*>*{display:grid;grid-template-columns:100%;grid-auto-rows:minmax(100vh,auto);align-items:center}`,
		`${ steps }>*>*>*{box-sizing:border-box;width:100%;margin-block:0!important}`,
	].join( '' );
}

/** For each screen, its media query and the rules that hold scenes on it. A theme may have queries of its own. */
export const screenStyles = () =>
	Object.entries( SCREENS ).map( ( [ screen, query ] ) => ( {
		screen,
		query,
		rules: heldStyles(
			`${ OUTER_SCENE }:not(${ has( `off-${ screen }` ) },[${ RELEASED }])`
		),
	} ) );

/** The twin of `scene_styles` in PHP. */
export const sceneStyles = (): string =>
	plainStyles +
	screenStyles()
		.map(
			( { query, rules } ) =>
				`@media ${ MOVING } and ${ query }{${ rules }}`
		)
		.join( '' );

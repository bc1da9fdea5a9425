import { SCENE_ATTRIBUTE } from '../../drivers/scene-channel';
import scroll from '../../drivers/scroll';
import { clean } from '../../schema/clean';
import { sceneFields, type SceneOptions } from '../../schema/scene';
import { allParts } from '../all-parts';
import { arrangers } from './arrangers';
import { sceneLength, sceneWords } from './markup';
import { LENGTH } from './names';
import { mountScenes, playScene } from './play';
import { sceneStyles } from './styles';

/** Gives the function that takes the sheet away. */
function addStyles( page: Document ): () => void {
	const sheet = new CSSStyleSheet();
	sheet.replaceSync( sceneStyles() );
	page.adoptedStyleSheets.push( sheet );
	return () => {
		page.adoptedStyleSheets = page.adoptedStyleSheets.filter(
			( other ) => other !== sheet
		);
	};
}

/** Puts an element's children in a stage and a content box, unless they are in two boxes already. */
function addBoxes( element: HTMLElement ): () => void {
	const { childElementCount, firstElementChild, ownerDocument } = element;
	if (
		childElementCount === 1 &&
		firstElementChild?.childElementCount === 1
	) {
		return () => {};
	}
	const stage = ownerDocument.createElement( 'div' );
	const content = stage.appendChild( ownerDocument.createElement( 'div' ) );
	content.append( ...element.childNodes );
	element.append( stage );
	return () => stage.replaceWith( ...content.childNodes );
}

/**
 * Makes an element a scroll scene. Layers inside it that are made afterwards
 * follow it by `scrollSource: 'scene'`. Returns the function that undoes it all.
 */
export function scene(
	element: HTMLElement,
	given: SceneOptions = {}
): () => void {
	const options = clean( sceneFields, given );
	const removeStyles = addStyles( element.ownerDocument );
	const removeBoxes = addBoxes( element );
	const count = element.children[ 0 ].children[ 0 ].childElementCount;
	element.setAttribute( SCENE_ATTRIBUTE, sceneWords( options ) );
	element.style.setProperty(
		LENGTH,
		String( sceneLength( options, count ) )
	);
	const stop = playScene( element, { ...arrangers, scroll } );
	return () => {
		stop();
		element.removeAttribute( SCENE_ATTRIBUTE );
		element.style.removeProperty( LENGTH );
		removeBoxes();
		removeStyles();
	};
}

/** Plays WordPress's scenes in a page that lacks the plugin's styles. */
export function hydrateScenes( root: Document | Element ): () => void {
	const removeStyles = addStyles( root.ownerDocument ?? root );
	const stop = mountScenes( root, allParts );
	return () => {
		stop();
		removeStyles();
	};
}

import { inlinePhrases, stackedPhrases } from '../../renderers/morph/phrases';
import { stylePartsOf } from '../../renderers/morph/styles';
import type { Settings } from '../../schema/resolve-morph';
import { adopt } from '../../text/adopt';
import { watchElements } from '../hydrate/watch';
import type { PartSource } from '../parts';
import { driverNameOf } from './parts';
import { MorphPlayer } from './player';

const ATTRIBUTE = 'data-letterplay-morph';

/** As in blocks/letter-morph/view.css, which a headless site lacks and an optimiser may drop. */
const ROOMS =
	'@media screen{letterplay-room{display:block!important;grid-area:1/1;min-width:0;visibility:hidden}letterplay-text::before{content:attr(data-text)}}';

/** The player is kept on the element, where another copy of this code finds it too. */
type Marked = HTMLElement & { letterplayMorph?: MorphPlayer };

/** The settings are on a Letter Morph itself, or on the list of an inline morph's phrases. */
function phrasesOf( marked: HTMLElement ) {
	if ( marked.matches( 'letterplay-morph>*' ) ) {
		adopt( marked, ROOMS );
		return inlinePhrases( marked );
	}
	const stage = marked.querySelector< HTMLElement >( 'letterplay-morph' );
	return stage ? stackedPhrases( stage ) : [];
}

async function mount(
	marked: Marked,
	source: PartSource,
	signal: AbortSignal
): Promise< void > {
	const settings: Settings = JSON.parse(
		marked.getAttribute( ATTRIBUTE ) as string
	);
	const driver = driverNameOf( settings );
	await Promise.all(
		[ driver, ...stylePartsOf( settings.style ) ].map( source.load )
	);
	if (
		signal.aborted ||
		marked.letterplayMorph ||
		! source.parts[ driver ]
	) {
		return;
	}
	const phrases = phrasesOf( marked );
	if ( phrases.length > 0 ) {
		marked.letterplayMorph = new MorphPlayer( phrases, settings, source, {
			shieldsText: true,
		} );
		signal.addEventListener( 'abort', () => {
			marked.letterplayMorph?.destroy();
			delete marked.letterplayMorph;
		} );
	}
}

/** Plays the morphs that WordPress rendered, now and as they are added. Returns the function that stops them. */
export const mountMorphs = (
	root: Document | Element,
	source: PartSource
): ( () => void ) =>
	watchElements( root, ATTRIBUTE, ( marked ) => {
		const removal = new AbortController();
		mount( marked, source, removal.signal ).catch( reportError );
		return () => removal.abort();
	} );

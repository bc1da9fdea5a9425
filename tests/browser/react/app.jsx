import { AnimatePresence, animate } from 'motion/react';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { LetterMorph, Marquee, Reveal, ScrollScene, SplitText } from '../../../shared-core/src/react';

const SLOW = 60000;
export const log = [];
export const refs = {
	split: React.createRef(),
	reveal: React.createRef(),
	morph: React.createRef(),
};

const slide = ( step ) => ( { keyframes: [ {}, step ], form: 'state', easing: 'linear', duration: SLOW } );

function App( {
	text = 'Hello wide world',
	phrases = [ 'sites', 'shops' ],
	isShown = true,
	state = 'open',
} ) {
	return (
		<React.StrictMode>
			<SplitText
				as="h1"
				id="split"
				ref={ refs.split }
				className="title"
				animations={ [
					{ effect: 'rise', unit: 'words', duration: SLOW },
				] }
				onSplit={ ( { words } ) =>
					log.push( words.map( ( word ) => word.textContent ).join() )
				}
			>
				{ text }
			</SplitText>
			<SplitText
				id="handed"
				split={ { type: 'chars' } }
				onSplit={ ( { chars } ) =>
					void animate( chars, { opacity: 0.5 }, { duration: 0 } )
				}
			>
				Hi
			</SplitText>
			<LetterMorph
				id="morph"
				ref={ refs.morph }
				before="We build "
				phrases={ phrases }
				options={ { trigger: 'click', duration: 100 } }
			/>
			<AnimatePresence>
				{ isShown && (
					<Reveal
						key="card"
						id="card"
						ref={ refs.reveal }
						animations={ [ { duration: SLOW } ] }
						exit={ { effect: 'fade-out', duration: SLOW } }
						onClick={ () => log.push( 'click' ) }
						onViewportEnter={ () => log.push( 'enter' ) }
						onViewportLeave={ () => log.push( 'leave' ) }
					>
						A card
					</Reveal>
				) }
			</AnimatePresence>
			<Reveal state={ state }>
				<div>
					<Reveal id="item" states={ { open: slide( { x: 100 } ), closed: slide( { y: 40 } ) } } />
				</div>
			</Reveal>
			<div style={ { height: '300vh' } } />
		</React.StrictMode>
	);
}

function Sections( { logos } ) {
	const follows = { ...slide( { x: 100 } ), trigger: 'scroll', scrollSource: 'scene' };
	return (
		<React.StrictMode>
			<ScrollScene id="scene" options={ { length: 2 } }>
				<Reveal id="held" animations={ [ follows ] }>
					Held
				</Reveal>
			</ScrollScene>
			<Marquee id="band">
				{ logos.map( ( logo ) => (
					<button key={ logo } onClick={ () => log.push( logo ) }>
						{ logo }
					</button>
				) ) }
			</Marquee>
		</React.StrictMode>
	);
}

let root;
const container = () => document.getElementById( 'root' );

export const version = React.version;
export const serverMarkup = () => renderToString( <App /> );
export const hydrate = () =>
	void ( root = hydrateRoot( container(), <App /> ) );
export const render = ( props ) =>
	flushSync( () =>
		( root ??= createRoot( container() ) ).render( <App { ...props } /> )
	);
export const renderSections = ( logos ) =>
	flushSync( () =>
		( root ??= createRoot( container() ) ).render( <Sections logos={ logos } /> )
	);
export const unmount = () => root.unmount();

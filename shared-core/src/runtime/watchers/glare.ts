/** A light on the block. It is a pseudo-element, since a child would upset the theme's `:last-child` rules. */
import { glareAt } from '../../drivers/pointing/pose';
import { pin } from '../../environment/pin';
import { windowOf } from '../../environment/window';
import { faceOf } from '../../renderers/face';
import type { Layer } from '../../schema/resolve';
import type { Run, Watcher } from '../../timeline/roles/player';
import { addAlong } from './add-along';

const SIDES = [ 'after', 'before' ];
/** The light's radius, in pixels, however large the block. */
const WIDEST = 420;

const attributeOf = ( side: string ) => `data-letterplay-glare-${ side }`;

const styled = new WeakSet< Document >();

/** An animation can style a pseudo-element, but only a rule can make one. */
function addRule( element: Element ): void {
	const page = element.ownerDocument;
	if ( ! styled.has( page ) ) {
		const sheet = new ( windowOf( element ).CSSStyleSheet )();
		const selectors = SIDES.map(
			( side ) => `[${ attributeOf( side ) }]::${ side }`
		);
		sheet.replaceSync(
			`${ selectors.join() }{content:"";position:absolute;inset:0;z-index:2;pointer-events:none;background-size:200% 200%}`
		);
		page.adoptedStyleSheets = [ ...page.adoptedStyleSheets, sheet ];
		styled.add( page );
	}
}

/** With no pointer to follow, it comes in from the side, and stays only if the effect keeps its pose. */
function sweepOf( { form, easing }: Layer ): Keyframe[] {
	const points = [
		{ x: -1, y: -0.6, nearness: 0 },
		{ x: 0, y: -0.2, nearness: 1 },
		...( form === 'state' ? [] : [ { x: 1, y: 0.2, nearness: 0 } ] ),
	];
	return points.map( ( point ) => ( { ...glareAt( point ), easing } ) );
}

function shine( subject: HTMLElement, layer: Layer, run: Run ): void {
	const { getComputedStyle } = windowOf( subject );
	const side = SIDES.find(
		( name ) =>
			getComputedStyle( subject, `::${ name }` ).content === 'none'
	);
	if ( ! side ) {
		return;
	}
	const { glare, color = '#fff' } = layer;
	const radius = Math.min(
		WIDEST,
		0.7 * Math.max( subject.offsetWidth, subject.offsetHeight )
	);
	const lit = ( share: number ) =>
		`color-mix(in srgb,${ color } ${ 100 * share * glare }%,#0000)`;
	const look = {
		borderRadius: getComputedStyle( faceOf( subject ) ).borderRadius,
		backgroundImage: `radial-gradient(circle ${ radius }px,${ lit( 1 ) },${ lit( 0.7 ) } 25%,${ lit( 0.15 ) } 70%,#0000)`,
	};
	const frame =
		getComputedStyle( subject ).position === 'static'
			? pin( subject, { position: 'relative' } )
			: undefined;
	const pseudoElement = `::${ side }`;

	addRule( subject );
	subject.toggleAttribute( attributeOf( side ), true );
	const paint = subject.animate( [ look, look ], {
		fill: 'both',
		pseudoElement,
	} );
	addAlong( run, subject, sweepOf( layer ), pseudoElement );
	run.onErase( () => {
		paint.cancel();
		frame?.cancel();
		subject.removeAttribute( attributeOf( side ) );
	} );
}

const watch: Watcher = ( player ) =>
	player.on( 'draw', ( run ) =>
		run.subjects.forEach( ( subject ) =>
			shine( subject, player.layer, run )
		)
	);

export const glare = { watch };

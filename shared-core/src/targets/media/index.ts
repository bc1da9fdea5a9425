import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';
import { comesOrGoes } from '../../schema/comes-or-goes';
import type { Framing } from '../../timeline/roles/framing';
import type { Asker, Targets } from '../../timeline/roles/targets';
import type { Timeline } from '../../timeline/timeline';
import { picturesIn } from '../pictures';
import { framePicture } from './framing';

/** How many milliseconds an entrance waits for a picture that is still loading. */
const PATIENCE = 1500;

interface Shared extends Framing {
	/** The runs that move it. */
	users: number;
	undos: Array< () => void >;
}

/** By the picture, and by its mover. A block's layers share one, so that their moves add up. */
const framings = new WeakMap< Element, Shared >();

export const framingOf = ( mover: Element ): Framing | undefined =>
	framings.get( mover );

function borrow( picture: HTMLElement, timeline: Timeline ): HTMLElement {
	const undos: Shared[ 'undos' ] = [];
	const shared = framings.get( picture ) ?? {
		...framePicture( picture, ( undo ) => undos.push( undo ) ),
		users: 0,
		undos,
	};
	framings.set( picture, shared ).set( shared.mover, shared );
	shared.users++;
	timeline.onErase( () => {
		if ( --shared.users === 0 ) {
			framings.delete( picture );
			shared.undos.forEach( ( undo ) => undo() );
		}
	} );
	return shared.mover;
}

function subjectsIn( host: HTMLElement, layer: Layer ): HTMLElement[] {
	const pictures = picturesIn( host ).slice( 0, layer.limit );
	// Its caption, and the text over it, do not wait with it.
	if ( pictures.length > 0 && comesOrGoes( layer ) ) {
		return pictures;
	}
	// A picture may lie under an overlay, where no gesture reaches it.
	const holderOf = ( picture: HTMLElement ) => {
		let holder = picture;
		const holdsOnlyIt = ( box: Element ) =>
			pictures.every(
				( other ) => other === picture || ! box.contains( other )
			);
		while (
			holder !== host &&
			holdsOnlyIt( holder.parentElement as Element )
		) {
			holder = holder.parentElement as HTMLElement;
		}
		return holder;
	};
	return pictures.length > 0 ? pictures.map( holderOf ) : [ host ];
}

/** An empty frame is not worth unveiling, and a picture that is cut away when it arrives is late as the largest paint. */
function whenPainted( { host, pending }: Asker ): Promise< unknown > {
	const view = windowOf( host );
	const nextFrame = () => new Promise( view.requestAnimationFrame );
	const loading = ( [ ...pending ] as HTMLImageElement[] ).filter(
		( image ) =>
			image.complete === false &&
			image.getBoundingClientRect().top < view.innerHeight
	);
	const loaded = Promise.allSettled(
		loading.map( ( image ) => image.decode() )
	);
	return Promise.race( [
		loaded.then( nextFrame ).then( nextFrame ),
		new Promise( ( resolve ) => view.setTimeout( resolve, PATIENCE ) ),
	] );
}

/** The pictures inside a block's frames; or the block, if it has none. */
export const pictures: Targets = {
	subjectsOf: ( hosts, layer ) =>
		hosts.flatMap( ( host ) => subjectsIn( host, layer ) ),
	prepare: whenPainted,
	take: ( subjects, _, timeline ) => ( {
		elements: subjects.flatMap( ( subject ) => {
			const found = picturesIn( subject );
			return found.length > 0
				? found.map( ( picture ) => borrow( picture, timeline ) )
				: subject;
		} ),
	} ),
};

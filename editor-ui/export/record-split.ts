import { preview } from '../../shared-core/src/runtime/preview';
import type { Layer } from '../../shared-core/src/schema/resolve';
import { drawText } from '../../shared-core/src/text/draw';
import { measureText } from '../../shared-core/src/text/measure';
import { typography } from '../../shared-core/src/text/typography';
import { playsUnprompted } from '../layers/view';
import { recordShot, recordTwin } from './record';
import type { Recording } from './recording';

/** Painters that only move pieces, which is what a recording sees. */
const MOVING = [ 'roll', 'scatter' ];

/** Painters that would leave other text than the author's in the layers. */
const REWRITING = [ 'count', 'odometer', 'scramble', 'split-flap' ];

const TAIL = 500;

/** A layer less what would spoil the lettering, which is read once. */
const recordable = ( layer: Layer ): Layer => ( {
	...layer,
	painter: REWRITING.includes( layer.painter ?? '' )
		? undefined
		: layer.painter,
	needs: layer.needs.filter( ( name ) => name !== 'type' ),
} );

/** Every layer of a Split Text, played as the editor previews it. */
export const recordSplit = ( block: HTMLElement, layers: Layer[] ): Recording =>
	recordTwin( block, ( twin, recording ) => {
		twin.append( ...block.cloneNode( true ).childNodes );
		for ( const { painter, trigger, needs } of layers ) {
			if ( painter && ! MOVING.includes( painter ) ) {
				recording.losses.add( 'effect' );
			}
			if ( needs.includes( 'type' ) ) {
				recording.losses.add( 'type' );
			}
			if ( ! playsUnprompted( { trigger } ) ) {
				recording.losses.add( 'trigger' );
			}
		}

		// Text that moves as a whole still needs a layer for each line.
		const lines = layers.some( ( { needs } ) => needs.includes( 'split' ) )
			? undefined
			: drawText(
					measureText( twin, { units: [ 'lines' ], typography } )
				);
		const controls = preview( twin, layers.map( recordable ) );
		try {
			controls.pause();
			recordShot( recording, {
				twin,
				roots: [
					...twin.querySelectorAll(
						'letterplay-layer,.letterplay-ignore'
					),
				],
				lead: 0,
				duration: controls.duration,
				tail: TAIL,
				seek: controls.seek,
			} );
		} finally {
			controls.destroy();
			lines?.revert();
		}
	} );

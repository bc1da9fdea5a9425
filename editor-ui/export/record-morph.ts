import { roundOf } from '../../shared-core/src/runtime/morph/order';
import type { Settings } from '../../shared-core/src/schema/resolve-morph';
import { turnsDigits } from '../../shared-core/src/schema/morph';
import { holdOf } from '../../shared-core/src/runtime/morph/holds';
import { stackedPhrases } from '../../shared-core/src/renderers/morph/phrases';
import {
	createStage,
	type Text,
} from '../../shared-core/src/renderers/morph/stage';
import { morphParts } from '../../shared-core/src/runtime/morph/own-parts';
import { toolsOf } from '../../shared-core/src/runtime/morph/parts';
import { Transitions } from '../../shared-core/src/renderers/morph/transitions';
import { steer } from '../../shared-core/src/timeline/steer';
import { recordShot, recordTwin, TooLargeError } from './record';
import type { Recording } from './recording';

/** One round, which ends where it began so that it can loop; or up to the last phrase, if the block stops there. */
export const recordMorph = (
	block: HTMLElement,
	text: Text,
	settings: Settings
): Recording =>
	recordTwin( block, ( twin, recording ) => {
		const { duration, order, repeat, trigger, style } = settings;
		const stage = twin.appendChild(
			createStage( twin.ownerDocument, text )
		);
		const phrases = stackedPhrases( stage );
		// A layer has one text, so it cannot be a wheel or a flap.
		const tools = toolsOf(
			turnsDigits( style ) ? { ...settings, style: 'roll' } : settings,
			morphParts
		);
		const stops = repeat === 'once';
		const round = roundOf( order, phrases.length );
		const way = stops ? round.slice( 0, phrases.length ) : [ ...round, 0 ];

		way.slice( 1 ).forEach( ( target, index ) => {
			const transitions = new Transitions(
				phrases[ way[ index ] ],
				settings,
				tools
			);
			try {
				transitions.go( phrases[ target ] );
				const flight = stage.querySelector( 'letterplay-flight' );
				if ( ! flight ) {
					throw new TooLargeError();
				}
				recordShot( recording, {
					twin,
					roots: [ flight ],
					lead: holdOf( phrases[ way[ index ] ], settings ),
					duration,
					tail:
						stops && index === way.length - 2
							? Math.max(
									holdOf( phrases[ target ], settings ),
									100
								)
							: 0,
					seek: ( time ) =>
						steer( transitions.timeline, time, 1, false ),
				} );
			} finally {
				transitions.clear();
			}
		} );

		if ( style === 'typewriter' ) {
			recording.losses.add( 'caret' );
		}
		if ( turnsDigits( style ) ) {
			recording.losses.add( 'effect' );
		}
		if ( order === 'shuffle' ) {
			recording.losses.add( 'shuffle' );
		}
		if ( trigger !== 'view' && trigger !== 'load' ) {
			recording.losses.add( 'trigger' );
		}
	} );

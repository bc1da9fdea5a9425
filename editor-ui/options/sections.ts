import { __ } from '@wordpress/i18n';
import { lookOptions } from './look';
import { pieceOptions } from './pieces';
import { timingOptions } from './timing';
import { triggerOptions } from './trigger';

export const sections = [
	{ title: __( 'Look', 'letterplay' ), options: lookOptions },
	{ title: __( 'Timing', 'letterplay' ), options: timingOptions },
	{ title: __( 'Pieces', 'letterplay' ), options: pieceOptions },
	{ title: __( 'Playback', 'letterplay' ), options: triggerOptions },
];

/** The unit in which an effect looks best on a block. A pick stores it; the effects' own defaults do not change. */
import type { FamilyName } from '../../shared-core/src/effects/families';
import type { AnimationOptions } from '../../shared-core/src/schema/animation';
import type { Kind } from '../page/kind';
import { aboutFamily, families } from './catalogue';

export type Unit = AnimationOptions[ 'unit' ];

export interface Subject {
	name: string;
	kind: Kind;
	hasPicture?: boolean;
	/** The length of its text. */
	length: number;
}

/** More letters than this, each moving by itself, read as noise. */
const MANY_LETTERS = 80;

const TEXT_UNITS: [ Unit, FamilyName[] ][] = [
	[
		'chars',
		[
			'bounce',
			'color-sweep',
			'color-wave',
			'drum',
			'elastic',
			'flicker',
			'flip',
			'pop',
			'scatter',
			'smoke',
			'spin',
			'spiral',
			'squash',
			'swing',
			'tumble',
			'twirl',
			'wave',
		],
	],
	[ 'words', [ 'deal', 'glide', 'stamp', 'streak', 'swoop' ] ],
	[ 'lines', [ 'lean', 'rise', 'skew', 'wipe' ] ],
];

/** On a block with a picture, these play inside its frame. */
const IN_FRAME: FamilyName[] = [
	'curtain',
	'grow',
	'iris',
	'panel',
	'parallax',
	'slats',
	'unveil',
	'wipe',
	'zoom',
];

export const textUnitOf = ( family: string ): Unit =>
	TEXT_UNITS.find( ( [ , members ] ) =>
		members.some( ( member ) => member === family )
	)?.[ 0 ];

export function bestUnit(
	family: string,
	{ name, kind, length, hasPicture }: Subject
): Unit {
	const [ first ] = families.get( family ) ?? [];
	const { marks, textOnly, group } = aboutFamily( family );
	if ( hasPicture && IN_FRAME.some( ( member ) => member === family ) ) {
		return 'media';
	}
	if ( ! first || first.defaults?.unit || marks || group === 'scroll' ) {
		return undefined;
	}
	const unit = textUnitOf( family );
	if ( kind === 'heading' || kind === 'text' || ( unit && textOnly ) ) {
		const isSplitByNature =
			name === 'letterplay/split-text' && first.form === 'entrance';
		if ( unit === 'chars' && length > MANY_LETTERS ) {
			return 'words';
		}
		return unit ?? ( isSplitByNature ? 'words' : undefined );
	}
	// Each inner block is at a depth of its own.
	const isLayered =
		family === 'depth-drift' && ( kind === 'cover' || kind === 'section' );
	return kind === 'collection' || isLayered ? 'children' : undefined;
}

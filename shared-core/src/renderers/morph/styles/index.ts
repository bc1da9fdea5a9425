import type { Settings } from '../../../schema/resolve-morph';
import type { Style } from '../plan/style';
import { crossfade } from './crossfade';
import { morph } from './morph';
import { roll } from './roll';

/**
 * The styles that come with the morph's own script. Every other is a part named
 * `morph-NAME`, which a page loads only where it is used. To add one:
 *
 * 1. Write its `Style` in this folder. `plan/style.ts` says what it gets and does, and
 *    `scramble.ts` shows one that draws letters of its own.
 * 2. Add NAME to `style` in `schema/morph.ts`, and its label in `editor-ui/morph/fields.tsx`.
 * 3. Write `entries/morph-NAME.ts`, which calls `provide( 'morph-NAME', style )`.
 * 4. Add its row to `runtime/morph/style-parts.ts`, for the library and the editor.
 *
 * PHP and the loader find the script by that name. If it fails to load, the phrases crossfade.
 */
const ownStyles = { morph, roll, crossfade };

type StyleName = Settings[ 'style' ];
type OwnName = keyof typeof ownStyles;

export type StyleParts = Record<
	`morph-${ Exclude< StyleName, OwnName > }`,
	Style
>;

const isOwn = ( name: StyleName ): name is OwnName => name in ownStyles;

/** The part that draws a style, if it takes one. */
export const stylePartsOf = ( name: StyleName ): Array< keyof StyleParts > =>
	isOwn( name ) ? [] : [ `morph-${ name }` ];

export const styleOf = (
	name: StyleName,
	parts: Partial< StyleParts >
): Style =>
	isOwn( name )
		? ownStyles[ name ]
		: ( parts[ `morph-${ name }` ] ?? crossfade );

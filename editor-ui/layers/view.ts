import {
	animationFields,
	animationsField,
	type AnimationOptions,
} from '../../shared-core/src/schema/animation';
import { clean, defaultsOf } from '../../shared-core/src/schema/clean';
import type { Effect } from '../../shared-core/src/schema/effect';
import {
	effectOf,
	resolveLayers,
	type Layer,
} from '../../shared-core/src/schema/resolve';
import type { WithDefaults } from '../../shared-core/src/schema/schema';
import { traitsOf } from '../../shared-core/src/schema/triggers';
import { editorData } from '../settings/editor-data';
import type { Stored } from '../stored/record';
import { decodeText } from '../stored/text';
import { catalogue } from './catalogue';

export type OptionName = keyof AnimationOptions;
type Options = WithDefaults< typeof animationFields >;

/** A stored layer, as the controls see it. */
export interface LayerView {
	/** The valid options that the author set. */
	own: AnimationOptions;
	/** What it would have without them. */
	inherited: Options;
	values: Options;
	effect: Effect;
}

export const MAX_LAYERS = animationsField.maxItems;

export function viewOf( stored: Stored ): LayerView {
	const own = clean( animationFields, decodeText( stored ) );
	const effect = effectOf( own, catalogue );
	const inherited = {
		...defaultsOf( animationFields ),
		...editorData.settings.defaults,
		...effect.defaults,
	};
	return { own, inherited, effect, values: { ...inherited, ...own } };
}

/** The layers as the page gets them. */
export const playableLayers = ( animations: Stored[] ): Layer[] =>
	resolveLayers(
		animations.map( decodeText ),
		catalogue,
		editorData.settings.defaults
	);

const TEXT_UNITS: unknown[] = [ 'chars', 'words', 'lines', 'sentences' ];

export const isTextUnit = ( unit: AnimationOptions[ 'unit' ] ) =>
	TEXT_UNITS.includes( unit );

export const isGesture = ( { trigger }: Pick< Layer, 'trigger' > ) =>
	traitsOf( trigger ).driver === 'gesture';

export function waitsForBlock( { trigger }: Options ): boolean {
	const { follows, driver } = traitsOf( trigger );
	return !! follows || driver === 'click' || isGesture( { trigger } );
}

/** Whether it plays as soon as it is reached, waiting for neither the visitor nor another layer. */
export function playsUnprompted( { trigger }: Pick< Layer, 'trigger' > ) {
	const { follows, plays } = traitsOf( trigger );
	return plays === 'by-itself' && ! follows;
}

/**
 * Turns stored options into a layer that is ready to play. The plugin does the
 * same in PHP, so that visitors download neither this nor the catalogue.
 */
import { namedEasing } from './easings';
import {
	animationFields,
	animationsField,
	type AnimationOptions,
} from './animation';
import { cleanValue, defaultsOf } from './clean';
import type { Catalogue, Effect } from './effect';
import type { Fields, WithDefaults } from './schema';
import { stepFields, type PlayedStep, type Step } from './step';

/** The default of an option is there only if the layer needs the option's feature. */
export type Layer = Omit<
	WithDefaults< typeof animationFields >,
	'easing' | 'keyframes'
> & {
	/** A CSS easing. The `spring` part replaces it. */
	easing: string;
	keyframes: PlayedStep[];
	painter?: string;
	/** The keyframes of `effects`. */
	dealt?: PlayedStep[][];
	/** The keyframes of `exitEffect`. */
	exit?: PlayedStep[];
	/** Only code can give these two. See `CodeOptions`. */
	root?: Element;
	leaveAmount?: number;
	/** The features that its options call for. */
	needs: string[];
};

/** The value of the `data-letterplay` attribute. */
export interface Rendered {
	id?: string;
	layers: Layer[];
	/** Whether a layer may leave the element's box sideways, or drop far below it. */
	spills?: boolean;
}

const fields: Fields = animationFields;
const fieldsOfStep: Fields = stepFields;

const find = ( catalogue: Catalogue, name = '' ): Effect | undefined =>
	Object.hasOwn( catalogue, name ) ? catalogue[ name ] : undefined;

export function effectOf(
	options: AnimationOptions,
	catalogue: Catalogue
): Effect {
	if ( options.effect === 'custom' && options.keyframes ) {
		const form = options.form ?? animationFields.form.default;
		return {
			family: 'custom',
			form,
			keyframes: options.keyframes,
			defaults: form === 'loop' ? { repeat: -1, easing: 'gentle' } : {},
		};
	}
	return (
		find( catalogue, options.effect ) ??
		catalogue[ animationFields.effect.default ]
	);
}

export function cssEasing( {
	easing = animationFields.easing.default,
	bezier,
}: Pick< AnimationOptions, 'easing' | 'bezier' > ): string {
	if ( easing === 'bezier' && bezier ) {
		return `cubic-bezier(${ bezier.map( ( value, index ) =>
			index % 2 ? value : Math.min( 1, Math.max( 0, value ) )
		) })`;
	}
	return namedEasing( easing ) ?? cssEasing( {} );
}

export const withCurves = ( steps: Step[] ): PlayedStep[] =>
	steps.map( ( step ) =>
		step.easing ? { ...step, curve: cssEasing( step ) } : step
	);

function featuresOf( options: AnimationOptions, effect: Effect ): string[] {
	const needs = new Set( effect.painter ? [ 'paint' ] : [] );
	for ( const [ name, value ] of Object.entries( options ) ) {
		const field = fields[ name ];
		const feature =
			field.type === 'enum' && field.features
				? field.features[ value as string ]
				: field.loads && value !== field.default && field.feature;
		if ( feature ) {
			needs.add( feature );
		}
	}
	for ( const name of effect.keyframes.flatMap( Object.keys ) ) {
		const { feature } = fieldsOfStep[ name ];
		if ( feature ) {
			needs.add( feature );
		}
	}
	return [ ...needs ].sort();
}

function resolve(
	stored: AnimationOptions,
	catalogue: Catalogue,
	siteDefaults: AnimationOptions
): Layer {
	const effect = effectOf( stored, catalogue );
	const options = { ...siteDefaults, ...effect.defaults, ...stored };
	const needs = featuresOf( options, effect );
	const keyframesOf = ( name?: string, otherwise = effect ) =>
		withCurves( ( find( catalogue, name ) ?? otherwise ).keyframes );
	const layer = {
		...Object.fromEntries(
			Object.entries( {
				...defaultsOf( animationFields ),
				...options,
			} ).filter( ( [ name ] ) => {
				const { feature } = fields[ name ];
				return ! feature || needs.includes( feature );
			} )
		),
		form: effect.form,
		keyframes: withCurves( effect.keyframes ),
		easing: cssEasing( options ),
		needs,
	} as Layer;
	if ( effect.painter ) {
		layer.painter = effect.painter;
	}
	if ( layer.effects?.length ) {
		layer.dealt = layer.effects.map( ( name ) => keyframesOf( name ) );
	}
	if ( layer.leave === 'exit' ) {
		layer.exit = keyframesOf(
			layer.exitEffect,
			find( catalogue, animationFields.exitEffect.default )
		);
	}
	return layer;
}

/** Takes a stored list, however damaged. Later sources win: the schema, the site, the effect, the author. */
export function resolveLayers(
	animations: unknown,
	catalogue: Catalogue,
	siteDefaults: AnimationOptions = {}
): Layer[] {
	const cleaned = cleanValue( animationsField, animations ) ?? [];
	return ( cleaned as AnimationOptions[] ).map( ( stored ) =>
		resolve( stored, catalogue, siteDefaults )
	);
}

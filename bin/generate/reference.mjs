import { importSource } from '../lib/import-source.mjs';
import { fromRoot } from '../lib/paths.mjs';
import { table } from '../lib/table.mjs';

const FORMS = [ 'entrance', 'exit', 'loop', 'state' ];

const load = ( path ) => importSource( fromRoot( 'shared-core/src', path ) );
const code = ( value ) => `\`${ value }\``;
const codes = ( values ) => values.map( code ).join( ', ' );

function accepted( field, key ) {
	switch ( field.type ) {
		case 'number':
			return `${ field.integer ? 'whole, ' : '' }${ field.min } to ${ field.max }`;
		case 'boolean':
			return codes( [ true, false ] );
		case 'enum':
			return codes( field.values );
		case 'text':
			return `text of up to ${ field.maxLength } characters`;
		case 'slug':
			return 'name';
		case 'color':
			return 'colour';
		case 'record':
			return key === 'keyframes'
				? '[step](#keyframe-steps)'
				: `object of ${ codes( Object.keys( field.fields ) ) }`;
		default: {
			const { minItems = 0, maxItems, of } = field;
			const count =
				minItems === maxItems
					? maxItems
					: `${ minItems } to ${ maxItems }`;
			return `list of ${ count }, each ${ accepted( of, key ) }`;
		}
	}
}

const options = ( fields ) =>
	table(
		[ 'Option', 'Values', 'Default', 'Meaning' ],
		Object.entries( fields ).map( ( [ key, field ] ) => [
			code( key ),
			accepted( field, key ),
			'default' in field ? code( field.default ) : '',
			field.description ?? '',
		] )
	);

function catalogue( effects ) {
	const families = new Map();
	for ( const [ name, { family, form } ] of Object.entries( effects ) ) {
		const columns = families.get( family ) ?? FORMS.map( () => [] );
		columns[ FORMS.indexOf( form ) ].push( name );
		families.set( family, columns );
	}
	return `${ Object.keys( effects ).length } effects in ${ families.size } families.

${ table(
	[ 'Family', 'Entrances', 'Exits', 'Loops', 'States' ],
	[ ...families ].map( ( [ family, columns ] ) => [
		family,
		...columns.map( codes ),
	] )
) }`;
}

/** The reference page, from the definitions that the code itself uses. */
export async function reference() {
	const { animationFields, animationsField } = await load(
		'schema/animation.ts'
	);
	const { stepFields } = await load( 'schema/step.ts' );
	const { morphFields } = await load( 'schema/morph.ts' );
	const { settingsFields } = await load( 'schema/settings.ts' );
	const { effects } = await load( 'effects/catalogue.ts' );

	return `# Reference

Every option and effect. \`npm run generate\` writes this page from their definitions in \`shared-core/src\`.

Every option may be left out, and a value that is not listed here falls back to the default.
[Scroll Scene](scenes.md#attributes) and [Marquee](marquee.md#options) list theirs on their own pages.
A *name* is 1 to 64 lower-case letters, digits and hyphens. A *colour* is a hex colour, \`currentColor\` or a colour of the theme's palette.

## Animation

A block holds up to ${ animationsField.maxItems } of these, as layers. An effect or the site's settings can supply other defaults.

${ options( animationFields ) }

## Keyframe steps

${ options( stepFields ) }

## Letter Morph

${ options( morphFields ) }

## Site settings

${ options( settingsFields ) }

## Effects

${ catalogue( effects ) }
`;
}

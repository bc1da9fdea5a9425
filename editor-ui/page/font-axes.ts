/** Browsers do not say which axes a font has, so each is tried on a sample. */
import { AXES, type Axis } from '../../shared-core/src/renderers/type/axes';
import type { Field } from '../../shared-core/src/schema/schema';
import { stepFields, type Step } from '../../shared-core/src/schema/step';
import { textsIn } from '../../shared-core/src/text/nodes';
import { fontOf, styleOf } from '../../shared-core/src/text/styles';
import type { Unit } from '../layers/best-unit';
import { isTextUnit } from '../layers/view';
import { blockElement } from '../preview/block-element';

const ALL = Object.keys( AXES ) as Axis[];

const ENDS: Record< Axis, number[] > = {
	weight: [ 1, 1000 ],
	width: [ 25, 200 ],
	slant: [ 0, -20 ],
};

const SAMPLE_LENGTH = 40;

/** The width of a text, and of its ink, which alone shows a slant or the weight of a monospaced font. Safari tells only the first. */
function measure( host: Element, text: string, font: string, axis: string ) {
	const { ownerDocument } = host;
	const probe = ownerDocument.createElement( 'div' );
	const canvas = ownerDocument.createElement( 'canvas' );
	probe.style.cssText = `position:fixed;visibility:hidden;white-space:pre;font:${ font };font-variation-settings:${ axis }`;
	canvas.width = 0;
	probe.append( text, canvas );
	ownerDocument.documentElement.append( probe );
	const { width } = probe.getBoundingClientRect();
	const context = canvas.getContext( '2d' ) as CanvasRenderingContext2D;
	context.font = font;
	const inks = [ ...text ].map( ( letter ) => {
		const ink = context.measureText( letter );
		return ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight;
	} );
	probe.remove();
	return [ width, ...inks ].join();
}

const known = new Map< string, Axis[] >();

/** The axes of the font in which a block's text is drawn. */
function axesOf( block: HTMLElement ): Axis[] {
	const first = textsIn( block ).find( ( { data } ) =>
		/[\p{L}\p{N}]/u.test( data )
	);
	const text = first?.data.slice( 0, SAMPLE_LENGTH ) ?? 'Hamburg';
	const font = fontOf( styleOf( first?.parentElement ?? block ) ).replace(
		/[\d.]+px/,
		'100px'
	);
	// A font that is still on its way is tried again when it has come.
	const key = [
		font,
		text,
		block.ownerDocument.fonts.check( font, text ),
	].join();
	const axes =
		known.get( key ) ??
		ALL.filter( ( axis ) => {
			const [ least, most ] = ENDS[ axis ].map( ( value ) =>
				measure( block, text, font, `"${ AXES[ axis ] }" ${ value }` )
			);
			return least !== most;
		} );
	known.set( key, axes );
	return axes;
}

/** The axes that some steps change and a block's font lacks. */
export const missingAxes = (
	block: HTMLElement | null,
	steps: Step[]
): Axis[] =>
	ALL.filter(
		( axis ) =>
			steps.some( ( step ) => axis in step ) &&
			! ( block && axesOf( block ).includes( axis ) )
	);

const isOfType = ( name: keyof Step ) =>
	( stepFields[ name ] as Field ).feature === 'type';

/** Whether changing a property of a step would show on a block, in some unit. */
export const canChange = ( clientId: string, unit: Unit, name: keyof Step ) =>
	! isOfType( name ) ||
	( isTextUnit( unit ) &&
		missingAxes( blockElement( clientId ), [ { [ name ]: 0 } ] ).length ===
			0 );

import { fontName, FPS, type Channel, type Recording } from './recording';

/** ExtendScript is ES3 and guesses a file's encoding, so literals are plain ASCII. */
const literal = ( value: unknown ) =>
	JSON.stringify( value ).replace(
		/[^ -~]/g,
		( unit ) =>
			`\\u${ unit.charCodeAt( 0 ).toString( 16 ).padStart( 4, '0' ) }`
	);

const keys = ( channel: Channel ) => ( {
	times: channel.map( ( { frame } ) => +( frame / FPS ).toFixed( 5 ) ),
	values: channel.map( ( { value } ) => value ),
} );

const BUILDERS = `
/**
 * @typedef {{ times: number[], values: number[][] }} Keys
 * @typedef {{ text: string, font: string, size: number, tracking: number, color: ThreeDColorValue, start: number, end: number,
 *   position: Keys, scale: Keys, rotation: Keys, opacity: Keys, mask?: Keys }} Piece
 */

/**
 * @template {UnknownPropertyType} T
 * @param {Property<T>} property
 * @param {Keys} keys
 * @param {(value: number[]) => T["value"]} convert
 */
function animate(property, keys, convert) {
	var values = [];
	for (var i = 0; i < keys.values.length; i++) {
		values.push(convert(keys.values[i]));
	}
	property.setValuesAtTimes(keys.times, values);
}

/** @param {number[]} value */
function toNumber(value) {
	return value[0];
}

/** @param {number[]} value @returns {TwoDPoint} */
function toPair(value) {
	return [value[0], value[1]];
}

/** @param {number[]} value */
function toShape(value) {
	var shape = new Shape();
	shape.vertices = [[value[0], value[1]], [value[2], value[3]], [value[4], value[5]], [value[6], value[7]]];
	shape.closed = true;
	return shape;
}

/** @param {CompItem} comp @param {Piece} piece */
function addPiece(comp, piece) {
	var layer = comp.layers.addText(piece.text);
	var type = layer.text.sourceText.value;
	type.resetCharStyle();
	type.font = piece.font;
	type.fontSize = piece.size;
	type.tracking = piece.tracking;
	type.applyFill = true;
	type.applyStroke = false;
	type.fillColor = piece.color;
	type.justification = ParagraphJustification.LEFT_JUSTIFY;
	layer.text.sourceText.setValue(type);
	layer.inPoint = piece.start;
	layer.outPoint = piece.end;

	var position = layer.transform.position;
	animate(position, piece.position, toPair);
	// Straight from key to key: the keys already trace the path.
	for (var key = 1; key <= position.numKeys; key++) {
		position.setSpatialTangentsAtKey(key, [0, 0, 0], [0, 0, 0]);
	}
	animate(layer.transform.scale, piece.scale, toPair);
	animate(layer.transform.rotation, piece.rotation, toNumber);
	animate(layer.transform.opacity, piece.opacity, toNumber);
	if (piece.mask) {
		var mask = /** @type {MaskPropertyGroup} */ (layer.mask.addProperty("ADBE Mask Atom"));
		animate(mask.maskPath, piece.mask, toShape);
	}
}
`;

/** A script that builds a composition. The author's text appears in it only as string literals. */
export function toAfterEffects( recording: Recording, name: string ): string {
	const { pieces, width, height, frames } = recording;
	const calls = pieces.map( ( piece ) => {
		const { text, size, tracking, color, mask } = piece;
		return `addPiece(comp, ${ literal( {
			text,
			font: fontName( piece ),
			size,
			tracking,
			color,
			start: piece.start / FPS,
			end: piece.end / FPS,
			position: keys( piece.position ),
			scale: keys( piece.scale ),
			rotation: keys( piece.rotation ),
			opacity: keys( piece.opacity ),
			mask: mask && keys( mask ),
		} ) });`;
	} );
	return [
		'// Made by Letterplay. In After Effects: File > Scripts > Run Script File.',
		'(function () {',
		BUILDERS,
		'app.beginUndoGroup("Letterplay");',
		`var comp = app.project.items.addComp(${ literal( name ) }, ${ width }, ${ height }, 1, ${
			frames / FPS
		}, ${ FPS });`,
		...calls,
		'comp.openInViewer();',
		'app.endUndoGroup();',
		'})();\n',
	].join( '\n' );
}

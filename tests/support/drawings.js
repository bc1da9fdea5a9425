/**
 * Runs in the page. Text is drawn in shadow roots, where `getAnimations` does not
 * look, so a test could neither count nor drive what plays there. This makes it look.
 */
function seeIntoDrawings() {
	if ( window.drawnIn ) {
		return;
	}
	const rootsIn = ( node ) =>
		[
			node,
			...node.querySelectorAll(
				'letterplay-layer,letterplay-ink,letterplay-flight'
			),
		]
			.map( ( drawing ) => drawing.shadowRoot )
			.filter( Boolean )
			.flatMap( ( root ) => [ root, ...rootsIn( root ) ] );
	const drawnAnimations = ( node ) =>
		rootsIn( node ).flatMap( ( root ) => root.getAnimations() );

	const ofDocument = Document.prototype.getAnimations;
	Document.prototype.getAnimations = function () {
		return [ ...ofDocument.call( this ), ...drawnAnimations( this ) ];
	};
	const ofElement = Element.prototype.getAnimations;
	Element.prototype.getAnimations = function ( options ) {
		return [
			...ofElement.call( this, options ),
			...( options?.subtree ? drawnAnimations( this ) : [] ),
		];
	};

	/** The elements that match a selector in what is drawn within a node. */
	window.drawnIn = ( node, selector = 'letterplay-piece' ) =>
		rootsIn( node ).flatMap( ( root ) => [
			...root.querySelectorAll( selector ),
		] );
}

module.exports = { seeIntoDrawings };

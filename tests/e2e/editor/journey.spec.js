const { test } = require( '../../support/wordpress' );
const { journey } = require( './journey' );

test(
	'each block is inserted, set up, published, seen to animate and reopened',
	{ tag: [ '@journey', '@smoke' ] },
	( { admin, editor, page, visitor } ) =>
		journey( { admin, editor, page, visitor } )
);

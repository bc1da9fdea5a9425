import { extractStrings } from './extract-strings';

it( 'reads every form of gettext call in TypeScript', () => {
	const code = String.raw`
		__( "It's \u2026", 'letterplay' );
		__( 'Another domain' );
		_x( 'Up', 'direction', 'letterplay' );
		sprintf(
			/* translators: %d: a count,
			 * over two lines. */
			_nx( '%d piece', '%d ' + 'pieces', count( 'chars' ), 'text', 'letterplay' ),
		);
		__( 'One; (two), \'three\'', 'letterplay' );`;

	expect( extractStrings( code, false ) ).toEqual( [
		{ text: "It's …" },
		{ text: 'Up', context: 'direction' },
		{
			text: '%d piece',
			plural: '%d pieces',
			context: 'text',
			comment: 'translators: %d: a count, over two lines.',
		},
		{ text: "One; (two), 'three'" },
	] );
} );

it( 'reads PHP, where single quotes keep backslashes', () => {
	const code = String.raw`
		// translators: A path.
		<p><?php esc_html_e( 'C:\new \'one\'', 'letterplay' ); ?></p>
		<?php echo esc_attr_x( "A\nB", 'label', 'letterplay' );`;

	expect( extractStrings( code, true ) ).toEqual( [
		{ text: "C:\\new 'one'", comment: 'translators: A path.' },
		{ text: 'A\nB', context: 'label' },
	] );
} );

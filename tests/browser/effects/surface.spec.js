const { test, expect, block, SLOW } = require( '../engine/stage' );

const state = ( keyframes ) => ( {
	effect: 'custom',
	form: 'state',
	trigger: 'load',
	easing: 'linear',
	keyframes,
} );

test( 'colours, shadow, corners and tones go from the theme’s own, each step on its own curve', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'card',
			state( [
				{},
				{
					backgroundColor: 'var(--wp--preset--color--accent)',
					borderColor: '#0000c8',
					radius: 30,
					shadow: 24,
					blur: 2,
					brightness: 2,
					saturation: 0,
					grayscale: 1,
				},
			] ),
			'Card',
			'--wp--preset--color--accent:#c80000;background:#006400;border:2px solid #000;border-radius:10px;box-shadow:1px 1px red'
		) +
			block(
				'button',
				state( [ {}, { backgroundColor: '#c80000', color: '#000' } ] ),
				'<a style="display:block;height:100px;background:#000;color:#c8c8c8">Go</a>'
			) +
			block(
				'curved',
				state( [ { easing: 'ease-in' }, { x: 100 }, { x: 200 } ] )
			)
	);
	const styleOf = ( selector, ...names ) =>
		page
			.locator( selector )
			.evaluate(
				( element, keys ) =>
					keys.map( ( key ) => getComputedStyle( element )[ key ] ),
				names
			);

	await stage.seek( SLOW / 2 );
	expect(
		await styleOf(
			'#card',
			'backgroundColor',
			'borderColor',
			'borderRadius',
			'filter'
		)
	).toEqual( [
		'rgb(100, 50, 0)',
		'rgb(0, 0, 100)',
		'20px',
		'blur(1px) brightness(1.5) saturate(0.5) grayscale(0.5)',
	] );
	expect( ( await styleOf( '#card', 'boxShadow' ) )[ 0 ] ).toMatch(
		/^rgb\(255, 0, 0\) 1px 1px.* 0px 12px 24px -3px$/
	);
	expect( await styleOf( '#button a', 'backgroundColor', 'color' ) ).toEqual(
		[ 'rgb(100, 0, 0)', 'rgb(100, 100, 100)' ]
	);
	expect( await styleOf( '#button', 'backgroundColor' ) ).toEqual( [
		'rgba(0, 0, 0, 0)',
	] );

	await stage.seek( SLOW / 4 );
	expect( ( await stage.look( '#curved' ) ).x ).toBeCloseTo( 31.5, 0 );
	await stage.seek( SLOW * 0.75 );
	expect( ( await stage.look( '#curved' ) ).x ).toBeCloseTo( 150 );
} );

import { scrollRange } from './scroll-range';

const geometry = { offset: 1000, size: 200, port: 800, limit: 5000 };
const layer = { form: 'state', scrollSource: 'element', scrollStart: 0 };

describe( 'scrollRange', () => {
	it( 'runs from the element’s first pixel on screen to its last', () => {
		expect( scrollRange( geometry, layer ) ).toEqual( [ 200, 1200 ] );
	} );

	it( 'runs between any two meetings of element and screen', () => {
		expect(
			scrollRange( geometry, {
				...layer,
				scrollFrom: { element: 0, screen: 50 },
				scrollTo: { element: 100, screen: 25 },
			} )
		).toEqual( [ 600, 1000 ] );
	} );

	it( 'ends an entrance where the page ends, if that is sooner', () => {
		expect(
			scrollRange(
				{ ...geometry, limit: 301 },
				{ ...layer, form: 'entrance' }
			)
		).toEqual( [ 200, 300 ] );
	} );

	it( 'does not begin an exit before any scrolling', () => {
		expect(
			scrollRange(
				{ ...geometry, offset: 0 },
				{ ...layer, form: 'exit' }
			)
		).toEqual( [ 0, 200 ] );
	} );

	it.each( [ 'entrance', 'exit', 'state' ] )(
		'keeps the end of %s after its start, whatever the offsets',
		( form ) => {
			const [ start, end ] = scrollRange( geometry, {
				...layer,
				form,
				scrollStart: 90,
				scrollEnd: 10,
			} );
			expect( end ).toBeGreaterThan( start );
		}
	);
} );

import 'number-flow';

/** Shows the first price, and gives the function that rolls to another. */
export function roll( element, prices, locale, duration ) {
	const show = ( index ) => {
		const { before, value, after, decimals = 0 } = prices[ index ];
		element.format = { minimumFractionDigits: decimals };
		element.numberPrefix = before;
		element.numberSuffix = after;
		element.update( value );
	};
	element.locales = locale;
	element.transformTiming = { ...element.transformTiming, duration };
	element.opacityTiming = {
		...element.opacityTiming,
		duration: duration / 2,
	};
	show( 0 );
	return show;
}

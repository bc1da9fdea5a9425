/** Whether the screen is one of the named sizes. */
export const isOffOn = ( sizes?: string[] ): boolean | undefined =>
	sizes?.includes(
		[ 'desktop', 'tablet', 'phone' ][
			+( innerWidth < 1024 ) + +( innerWidth < 600 )
		]
	);

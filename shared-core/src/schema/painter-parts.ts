/** The painters that load as a script of their own, and its name. All others are in `paint`. */
export const PAINTER_PARTS = {
	circle: 'marks',
	highlight: 'marks',
	odometer: 'odometer',
	'split-flap': 'split-flap',
	strike: 'marks',
	underline: 'marks',
} as const;

type ListedPainter = keyof typeof PAINTER_PARTS;

export type PaintPartName = 'paint' | ( typeof PAINTER_PARTS )[ ListedPainter ];

export const paintPartOf = ( painter: string ): PaintPartName =>
	Object.hasOwn( PAINTER_PARTS, painter )
		? PAINTER_PARTS[ painter as ListedPainter ]
		: 'paint';

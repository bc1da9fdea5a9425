import './style.scss';
import { __, sprintf } from '@wordpress/i18n';
import { curvePoints } from './curve-points';
import { dragWithinParent, onArrowKeys } from './handle';
import { clamp, round } from './shared';

// The progress at the plot's edges: room for a curve that overshoots or winds up.
const TOP = 1.7;
const BOTTOM = -0.6;

const down = ( progress: number ) => ( TOP - progress ) / ( TOP - BOTTOM );
const at = ( time: number, progress: number ) =>
	`${ time } ${ down( progress ) }`;

interface HandleProps {
	number: number;
	x: number;
	y: number;
	onMove: ( x: number, y: number ) => void;
}

function Handle( { number, x, y, onMove }: HandleProps ) {
	const moveTo = ( time: number, progress: number ) =>
		onMove(
			round( clamp( time, 0, 1 ) ),
			round( clamp( progress, BOTTOM, TOP ) )
		);
	return (
		<div
			className="letterplay-curve__handle"
			role="slider"
			tabIndex={ 0 }
			aria-label={ sprintf(
				/* translators: %d: 1 or 2. */
				__( 'Curve handle %d', 'letterplay' ),
				number
			) }
			aria-valuemin={ 0 }
			aria-valuemax={ 1 }
			aria-valuenow={ x }
			aria-valuetext={ sprintf(
				/* translators: 1: A number from 0 to 1. 2: Another number. */
				__( 'Time %1$s, progress %2$s', 'letterplay' ),
				String( x ),
				String( y )
			) }
			style={ {
				left: `${ x * 100 }%`,
				top: `${ clamp( down( y ), 0, 1 ) * 100 }%`,
			} }
			onKeyDown={ onArrowKeys( ( right, up ) =>
				moveTo( x + right / 100, y + up / 100 )
			) }
			{ ...dragWithinParent( ( left, top ) =>
				moveTo( left, TOP - top * ( TOP - BOTTOM ) )
			) }
		/>
	);
}

interface Props {
	/** A CSS easing. */
	easing: string;
	onBend: ( bezier: number[] ) => void;
}

/** Plots progress against time. A Bézier curve gets two handles. */
export function Curve( { easing, onBend }: Props ) {
	const { isBezier, points } = curvePoints( easing );
	const [ x1, y1, x2, y2 ] = points;
	const line = isBezier
		? `${ at( 0, 0 ) }C${ at( x1, y1 ) } ${ at( x2, y2 ) } ${ at( 1, 1 ) }`
		: points
				.map( ( y, index ) => at( index / ( points.length - 1 ), y ) )
				.join( 'L' );
	return (
		<div className="letterplay-curve">
			<div className="letterplay-curve__plot">
				<svg
					viewBox="0 0 1 1"
					preserveAspectRatio="none"
					role="img"
					aria-label={ __( 'Easing curve', 'letterplay' ) }
				>
					<path
						className="letterplay-curve__guides"
						d={ `M${ at( 0, 0 ) }h1M${ at( 0, 1 ) }h1` }
					/>
					{ isBezier && (
						<path
							className="letterplay-curve__arms"
							d={ `M${ at( 0, 0 ) }L${ at( x1, y1 ) }M${ at( 1, 1 ) }L${ at( x2, y2 ) }` }
						/>
					) }
					<path
						className="letterplay-curve__line"
						d={ `M${ line }` }
					/>
				</svg>
				{ isBezier && (
					<>
						<Handle
							number={ 1 }
							x={ x1 }
							y={ y1 }
							onMove={ ( x, y ) => onBend( [ x, y, x2, y2 ] ) }
						/>
						<Handle
							number={ 2 }
							x={ x2 }
							y={ y2 }
							onMove={ ( x, y ) => onBend( [ x1, y1, x, y ] ) }
						/>
					</>
				) }
			</div>
		</div>
	);
}

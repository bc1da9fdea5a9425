import { __, sprintf } from '@wordpress/i18n';
import type { Axis, Bar } from './types';
import { useGrips } from './use-grips';

interface Props {
	bar: Bar;
	axis: Axis;
	/** Where the other bars start and end. */
	edges: number[];
	/** Where the preview is. */
	position?: number;
}

export function Lane( { bar, axis, edges, position }: Props ) {
	const { shown, propsOf } = useGrips( bar, axis, edges );
	const { label, detail, onSelect } = bar;
	const { start, end } = shown;
	const percent = ( value: number ) => `${ ( 100 * value ) / axis.length }%`;
	const name = [ label, detail ].filter( Boolean ).join( ' · ' );
	const endLabels = {
		/* translators: %s: A block and its effect. */
		start: sprintf( __( 'Start of %s', 'letterplay' ), name ),
		/* translators: %s: A block and its effect. */
		end: sprintf( __( 'End of %s', 'letterplay' ), name ),
	};
	const ends = bar.isRigid ? [] : ( [ 'start', 'end' ] as const );
	return (
		<li className="letterplay-tracks__track">
			{ onSelect ? (
				<button
					type="button"
					className="letterplay-tracks__name"
					aria-current={ bar.isSelected }
					onClick={ onSelect }
				>
					<bdi>{ label }</bdi> <span>{ detail }</span>
				</button>
			) : (
				<span className="letterplay-tracks__name">{ name }</span>
			) }
			<span className="letterplay-tracks__times">
				{ axis.format( start ) } – { axis.format( end ) }
			</span>
			<div className="letterplay-tracks__lane">
				{ bar.isEndless && (
					<div
						className="letterplay-tracks__rounds"
						style={ { insetInlineStart: percent( end ) } }
					/>
				) }
				<div
					{ ...propsOf( 'whole' ) }
					className="letterplay-tracks__bar"
					aria-label={ name }
					style={ {
						insetInlineStart: percent( start ),
						inlineSize: percent( end - start ),
					} }
				/>
				{ ends.map( ( grip ) => (
					<div
						key={ grip }
						{ ...propsOf( grip ) }
						className={ `letterplay-tracks__end is-${ grip }` }
						aria-label={ endLabels[ grip ] }
						style={ { insetInlineStart: percent( shown[ grip ] ) } }
					/>
				) ) }
				{ position !== undefined && (
					<div
						className="letterplay-tracks__playhead"
						style={ { insetInlineStart: percent( position ) } }
					/>
				) }
			</div>
		</li>
	);
}

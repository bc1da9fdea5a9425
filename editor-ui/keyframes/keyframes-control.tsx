import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { plus, trash } from '@wordpress/icons';
import type { Step } from '../../shared-core/src/schema/step';
import { FieldGroup } from '../controls/field-group';
import { NumberInput } from '../controls/number-input';
import { suffixes } from '../options/kinds';
import { asRecords, compact } from '../stored/record';
import { Pose } from './pose';
import { StepEasing } from './step-easing';
import { freePlace, MAX_STEPS, MIN_STEPS, moveStep, placeSteps } from './steps';
import { Strip } from './strip';
import './style.scss';

interface Props {
	value: Step[];
	/** The same steps before they were cleaned, whose unknown keys must survive. */
	stored: unknown;
	isOffered: ( name: keyof Step ) => boolean;
	onChange: ( steps: object[] ) => void;
}

export function KeyframesControl( {
	value,
	stored,
	isOffered,
	onChange,
}: Props ) {
	const raw = asRecords( stored );
	const steps = placeSteps( value );
	const whole = steps.map( ( step, index ) => ( {
		...raw[ index ],
		...step,
	} ) );
	const [ picked, select ] = useState( 0 );
	const selected = Math.min( picked, steps.length - 1 );
	const set = ( next: object[] ) =>
		onChange( next.map( ( step ) => compact( { ...step } ) ?? {} ) );
	const move = ( index: number, to = 0 ) =>
		set( moveStep( whole, index, to ) );
	const change = ( name: keyof Step, next: unknown ) =>
		set( whole.with( selected, { ...whole[ selected ], [ name ]: next } ) );

	function add() {
		const at = freePlace( steps );
		const index = steps.filter( ( step ) => step.at <= at ).length;
		set( whole.toSpliced( index, 0, { at } ) );
		select( index );
	}

	return (
		<>
			<FieldGroup label={ __( 'Keyframes', 'letterplay' ) }>
				<Strip
					steps={ steps }
					selected={ selected }
					onSelect={ select }
					onMove={ move }
				/>
				<div className="letterplay-row">
					<NumberInput
						hideLabelFromVision
						label={ __( 'Keyframe position', 'letterplay' ) }
						suffix={ suffixes.percent }
						min={ steps[ selected - 1 ]?.at ?? 0 }
						max={ steps[ selected + 1 ]?.at ?? 100 }
						value={ steps[ selected ].at }
						onChange={ ( to ) => move( selected, to ) }
					/>
					<Button
						__next40pxDefaultSize
						accessibleWhenDisabled
						icon={ plus }
						label={ __( 'Add keyframe', 'letterplay' ) }
						disabled={ steps.length >= MAX_STEPS }
						onClick={ add }
					/>
					<Button
						__next40pxDefaultSize
						accessibleWhenDisabled
						icon={ trash }
						label={ __( 'Remove keyframe', 'letterplay' ) }
						disabled={ steps.length <= MIN_STEPS }
						onClick={ () => set( whole.toSpliced( selected, 1 ) ) }
					/>
				</div>
			</FieldGroup>
			{ selected < steps.length - 1 && (
				<StepEasing
					value={ steps[ selected ].easing }
					onChange={ ( easing ) => change( 'easing', easing ) }
				/>
			) }
			<Pose
				steps={ steps }
				selected={ selected }
				isOffered={ isOffered }
				onChange={ change }
				onRemove={ ( name ) =>
					set(
						whole.map( ( step ) => ( {
							...step,
							[ name ]: undefined,
						} ) )
					)
				}
			/>
		</>
	);
}

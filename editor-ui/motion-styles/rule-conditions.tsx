import {
	CheckboxControl,
	Flex,
	SelectControl,
	TextControl,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Select } from '../controls/choice';
import { modernSize } from '../controls/shared';
import { editorData } from '../settings/editor-data';
import { kindLabels, levelLabel } from './labels';
import type { Rule } from './motion-style';

export interface RuleProps {
	rule: Rule;
	/** An undefined value removes its key. */
	onChange: ( changes: Partial< Rule > ) => void;
}

const LEVELS = [ 1, 2, 3, 4, 5, 6 ];
const WITH_LEVELS = [
	'headings',
	'core/heading',
	'core/post-title',
	'core/query-title',
];

export const targetLabel = ( target: string ) =>
	kindLabels[ target ] ?? editorData.blockTitles[ target ] ?? target;

const optionsOf = ( targets: string[] ) =>
	targets.map( ( target ) => (
		<option key={ target } value={ target }>
			{ targetLabel( target ) }
		</option>
	) );

function Target( { rule: { target, levels }, onChange }: RuleProps ) {
	const blockNames = Object.keys( editorData.blockTitles );
	// An imported rule may name a block that this site lacks.
	const isKnown = target in kindLabels || blockNames.includes( target );
	return (
		<SelectControl
			{ ...modernSize }
			label={ __( 'Applies to', 'letterplay' ) }
			value={ target }
			onChange={ ( next ) =>
				onChange( {
					target: next,
					levels: WITH_LEVELS.includes( next ) ? levels : undefined,
				} )
			}
		>
			{ optionsOf( Object.keys( kindLabels ) ) }
			<optgroup label={ __( 'One type of block', 'letterplay' ) }>
				{ optionsOf(
					isKnown ? blockNames : [ target, ...blockNames ]
				) }
			</optgroup>
		</SelectControl>
	);
}

function Levels( { rule, onChange }: RuleProps ) {
	const levels = rule.levels?.length ? rule.levels : LEVELS;
	function toggle( level: number, isOn: boolean ) {
		const next = LEVELS.filter( ( each ) =>
			each === level ? isOn : levels.includes( each )
		);
		if ( next.length > 0 ) {
			onChange( {
				levels: next.length < LEVELS.length ? next : undefined,
			} );
		}
	}
	return (
		<Flex
			role="group"
			aria-label={ __( 'Heading levels', 'letterplay' ) }
			justify="flex-start"
			gap={ 4 }
			wrap
		>
			{ LEVELS.map( ( level ) => (
				<CheckboxControl
					key={ level }
					__nextHasNoMarginBottom
					label={ levelLabel( level ) }
					checked={ levels.includes( level ) }
					onChange={ ( isOn ) => toggle( level, isOn ) }
				/>
			) ) }
		</Flex>
	);
}

/** Which blocks a rule is for. */
export function RuleConditions( props: RuleProps ) {
	const { rule, onChange } = props;
	return (
		<>
			<Target { ...props } />
			{ WITH_LEVELS.includes( rule.target ) && <Levels { ...props } /> }
			<div className="letterplay-rules__pair">
				<TextControl
					{ ...modernSize }
					label={ __( 'With the block style', 'letterplay' ) }
					help={ __( 'Its name, such as “outline”.', 'letterplay' ) }
					maxLength={ 100 }
					value={ rule.blockStyle ?? '' }
					onChange={ ( name ) =>
						onChange( {
							blockStyle: name.trim().toLowerCase() || undefined,
						} )
					}
				/>
				<TextControl
					{ ...modernSize }
					label={ __( 'With the CSS class', 'letterplay' ) }
					maxLength={ 100 }
					value={ rule.className ?? '' }
					onChange={ ( name ) =>
						onChange( { className: name || undefined } )
					}
				/>
				<Select
					label={ __( 'Where', 'letterplay' ) }
					choices={ {
						both: __( 'Everywhere', 'letterplay' ),
						content: __( 'In content', 'letterplay' ),
						template: __(
							'In templates and widgets',
							'letterplay'
						),
					} }
					value={ rule.area ?? 'both' }
					onChange={ ( area ) =>
						onChange( { area: area === 'both' ? undefined : area } )
					}
				/>
				<Select< string >
					label={ __( 'Post type', 'letterplay' ) }
					choices={ {
						'': __( 'All', 'letterplay' ),
						...( rule.postType && {
							[ rule.postType ]: rule.postType,
						} ),
						...editorData.postTypes,
					} }
					value={ rule.postType }
					onChange={ ( type ) =>
						onChange( { postType: type || undefined } )
					}
				/>
			</div>
		</>
	);
}

import {
	Button,
	__experimentalToolsPanel as ToolsPanel,
	__experimentalToolsPanelItem as ToolsPanelItem,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { morphFields } from '../../shared-core/src/schema/morph';
import { clean, defaultsOf } from '../../shared-core/src/schema/clean';
import { ReducedMotionNotice, useMayAutoplay } from '../preview/reduced-motion';
import { asRecord, compact, type Stored } from '../stored/record';
import type { MorphAttributes } from './attributes';
import {
	motionFields,
	playbackFields,
	type Field,
	type Options,
	type Patch,
} from './fields';
import { PhraseNotice } from './notices';
import type { Preview } from './use-preview';

const DEFAULTS = defaultsOf( morphFields );

const cleared = ( fields: Field[] ): Patch =>
	Object.fromEntries(
		fields.flatMap( ( { names } ) =>
			names.map( ( name ) => [ name, undefined ] )
		)
	);

/** Defaults are not stored, and keys from a newer version stay. */
function patched( stored: unknown, patch: Patch ): Stored | undefined {
	const next = { ...asRecord( stored ) };
	for ( const [ name, value ] of Object.entries( patch ) ) {
		next[ name ] =
			value === DEFAULTS[ name as keyof Patch ] ? undefined : value;
	}
	return compact( next );
}

function Panel( {
	label,
	fields,
	options,
	set,
	children,
}: {
	label: string;
	fields: Field[];
	options: Options;
	set: ( patch: Patch ) => void;
	children?: ReactNode;
} ) {
	return (
		<ToolsPanel label={ label } resetAll={ () => set( cleared( fields ) ) }>
			{ children }
			{ fields
				.filter( ( { applies } ) => applies?.( options ) ?? true )
				.map( ( field ) => (
					<ToolsPanelItem
						key={ field.names[ 0 ] }
						label={ field.label }
						isShownByDefault={ field.isPrimary }
						hasValue={ () =>
							field.names.some(
								( name ) => options[ name ] !== DEFAULTS[ name ]
							)
						}
						onDeselect={ () => set( cleared( [ field ] ) ) }
					>
						{ field.control( options, set ) }
					</ToolsPanelItem>
				) ) }
		</ToolsPanel>
	);
}

interface Props {
	onChange: ( options: Stored | undefined ) => void;
	preview: Pick< Preview, 'canPlay' | 'isPlaying' | 'play' | 'stop' >;
	/** The phrase whose transition shows a change of motion. */
	active: number;
}

/** Every option of a morph. `children` go at the top. */
export function OptionPanels( {
	stored,
	onChange,
	preview,
	active,
	children,
}: Props & { stored: unknown; children?: ReactNode } ) {
	const mayAutoplay = useMayAutoplay();
	const options = { ...DEFAULTS, ...clean( morphFields, stored ) };
	const set = ( patch: Patch ) => onChange( patched( stored, patch ) );
	const setAndShow = ( patch: Patch ) => {
		set( patch );
		if ( mayAutoplay && preview.canPlay ) {
			preview.play( active );
		}
	};
	return (
		<>
			<Panel
				label={ __( 'Transition', 'letterplay' ) }
				fields={ motionFields }
				options={ options }
				set={ setAndShow }
			>
				{ children }
			</Panel>
			<Panel
				label={ __( 'Playback', 'letterplay' ) }
				fields={ playbackFields }
				options={ options }
				set={ set }
			/>
		</>
	);
}

/** The block's sidebar. */
export function Settings( {
	attributes,
	...props
}: Props & { attributes: MorphAttributes } ) {
	const { preview } = props;
	return (
		<OptionPanels { ...props } stored={ attributes.options }>
			<div className="letterplay-stack" style={ { gridColumn: '1/-1' } }>
				<PhraseNotice
					attributes={ attributes }
					canPlay={ preview.canPlay }
				/>
				{ preview.canPlay && (
					<ReducedMotionNotice onPreview={ () => preview.play() } />
				) }
				<Button
					__next40pxDefaultSize
					variant="secondary"
					style={ { justifyContent: 'center' } }
					accessibleWhenDisabled
					disabled={ ! preview.canPlay }
					onClick={ () =>
						preview.isPlaying ? preview.stop() : preview.play()
					}
				>
					{ preview.isPlaying
						? __( 'Stop', 'letterplay' )
						: __( 'Preview all phrases', 'letterplay' ) }
				</Button>
			</div>
		</OptionPanels>
	);
}

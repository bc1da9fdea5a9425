import { downloadBlob } from '@wordpress/blob';
import { Button, Flex, Modal, Notice, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { Segments } from '../controls/choice';
import { toAfterEffects } from './after-effects';
import { toLottie } from './lottie';
import { TooLargeError } from './record';
import type { Loss, Recording } from './recording';

const FORMATS = {
	lottie: {
		write: toLottie,
		extension: 'json',
		type: 'application/json',
		help: __( 'A JSON file for Lottie players and editors.', 'letterplay' ),
	},
	afterEffects: {
		write: toAfterEffects,
		extension: 'jsx',
		type: 'text/plain',
		help: __(
			'A script that builds a composition. Run it with File > Scripts > Run Script File.',
			'letterplay'
		),
	},
};

const LOSSES: Record< Loss, string > = {
	blur: __( 'Blur and other filters.', 'letterplay' ),
	skew: __( 'Skew and perspective.', 'letterplay' ),
	color: __( 'Changes of color. Text keeps its last color.', 'letterplay' ),
	surface: __(
		'Changes of background, border, shadow and corners.',
		'letterplay'
	),
	type: __(
		'Changes of weight, width, slant, letter spacing and outline.',
		'letterplay'
	),
	paint: __(
		'Underlines, highlights, gradients, outlines and shadows.',
		'letterplay'
	),
	image: __( 'Inline images.', 'letterplay' ),
	shaping: __(
		'The joining and order of letters in right-to-left and Indic scripts.',
		'letterplay'
	),
	effect: __(
		'What the effect draws or rewrites, such as marks, carets, counting or scrambled letters.',
		'letterplay'
	),
	caret: __( 'The typewriter’s caret.', 'letterplay' ),
	trigger: __(
		'Hover, click, scroll and other triggers. It plays by itself.',
		'letterplay'
	),
	shuffle: __( 'Shuffling. The file has one fixed order.', 'letterplay' ),
};

function Losses( { recording }: { recording: Recording } ) {
	const families = new Set(
		recording.pieces.map( ( { family } ) => family )
	);
	const notes = [
		sprintf(
			/* translators: %s: A list of font families. */
			__(
				'The fonts, with their kerning and ligatures. Install them where the file is used: %s.',
				'letterplay'
			),
			[ ...families ].join( ', ' )
		),
		__(
			'The background, repeats and rewrapping. The file has one playing, at the block’s width in the editor.',
			'letterplay'
		),
		...[ ...recording.losses ].map( ( loss ) => LOSSES[ loss ] ),
	];
	return (
		<div>
			<strong>{ __( 'The file cannot carry:', 'letterplay' ) }</strong>
			<ul style={ { listStyle: 'disc', paddingInlineStart: 20 } }>
				{ notes.map( ( note ) => (
					<li key={ note }>{ note }</li>
				) ) }
			</ul>
		</div>
	);
}

/** The recording, or why there is none. */
function attempt( record: () => Recording | undefined ): Recording | string {
	try {
		const recording = record();
		return recording?.pieces.length
			? recording
			: __(
					'There is nothing to export yet. Write some text and give it an animation, or a second phrase.',
					'letterplay'
				);
	} catch ( error ) {
		if ( error instanceof TooLargeError ) {
			return __(
				'This is too long to export. Shorten the text or the animation, or animate larger pieces.',
				'letterplay'
			);
		}
		reportError( error );
		return __( 'The animation could not be recorded.', 'letterplay' );
	}
}

interface Props {
	/** For the file and the composition. */
	name: string;
	record: () => Recording | undefined;
	onClose: () => void;
}

export function ExportDialog( { name, record, onClose }: Props ) {
	const [ key, setKey ] = useState< keyof typeof FORMATS >( 'lottie' );
	const [ result, setResult ] = useState< Recording | string >();
	const format = FORMATS[ key ];

	// Recording blocks the page, so the dialog gets to open first.
	useEffect( () => {
		const timer = setTimeout( () => setResult( attempt( record ) ), 100 );
		return () => clearTimeout( timer );
	}, [ record ] );

	return (
		<Modal
			title={ __( 'Export animation', 'letterplay' ) }
			size="medium"
			onRequestClose={ onClose }
		>
			{ ! result && <Spinner /> }
			{ typeof result === 'string' && (
				<Notice status="warning" isDismissible={ false }>
					{ result }
				</Notice>
			) }
			{ typeof result === 'object' && (
				<div className="letterplay-stack">
					<Segments
						label={ __( 'Format', 'letterplay' ) }
						help={ format.help }
						choices={ {
							lottie: 'Lottie',
							afterEffects: 'After Effects',
						} }
						value={ key }
						onChange={ setKey }
					/>
					<Losses recording={ result } />
					<Flex justify="end">
						<Button
							__next40pxDefaultSize
							variant="primary"
							onClick={ () =>
								downloadBlob(
									`${ name }.${ format.extension }`,
									format.write( result, name ),
									format.type
								)
							}
						>
							{ __( 'Download', 'letterplay' ) }
						</Button>
					</Flex>
				</div>
			) }
		</Modal>
	);
}

import { Button, Flex, Modal } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Segments } from '../controls/choice';
import { NumberSlider } from '../controls/number-slider';
import { textOf } from './attributes';
import { cutPassage } from './cut';

interface Props {
	passage: string;
	onCut: ( phrases: string[] ) => void;
	onClose: () => void;
}

export function CutDialog( { passage, onCut, onClose }: Props ) {
	const [ by, setBy ] = useState< 'sentence' | 'words' >( 'sentence' );
	const [ words, setWords ] = useState< number | undefined >( 4 );
	const cut = cutPassage( passage, by === 'words' ? words : undefined );
	return (
		<Modal
			title={ __( 'Cut into phrases', 'letterplay' ) }
			size="medium"
			onRequestClose={ onClose }
		>
			<div className="letterplay-stack">
				<Segments
					label={ __( 'Cut by', 'letterplay' ) }
					choices={ {
						sentence: __( 'Sentence', 'letterplay' ),
						words: __( 'Word count', 'letterplay' ),
					} }
					value={ by }
					onChange={ setBy }
				/>
				{ by === 'words' && (
					<NumberSlider
						label={ __( 'Words in each phrase', 'letterplay' ) }
						min={ 1 }
						max={ 100 }
						sliderMax={ 12 }
						value={ words }
						onChange={ setWords }
					/>
				) }
				<ol>
					{ cut.map( ( phrase, index ) => (
						<li key={ index }>{ textOf( phrase ) }</li>
					) ) }
				</ol>
				<Flex justify="end">
					<Button
						__next40pxDefaultSize
						variant="primary"
						onClick={ () => {
							onClose();
							onCut( cut );
						} }
					>
						{ sprintf(
							/* translators: %d: The number of phrases. */
							_n(
								'Make %d phrase',
								'Make %d phrases',
								cut.length,
								'letterplay'
							),
							cut.length
						) }
					</Button>
				</Flex>
			</div>
		</Modal>
	);
}

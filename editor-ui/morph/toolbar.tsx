import { BlockControls } from '@wordpress/block-editor';
import {
	MenuGroup,
	MenuItem,
	ToolbarButton,
	ToolbarDropdownMenu,
	ToolbarGroup,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { formatListBullets } from '@wordpress/icons';
import { displayShortcut } from '@wordpress/keycodes';
import { CutDialog } from './cut-dialog';
import type { Phrases } from './use-phrases';
import type { Preview } from './use-preview';

interface Props {
	phrases: Phrases;
	preview: Preview;
	/** False where the phrases come from a binding. */
	canEditPhrases: boolean;
	showsFixedText: boolean;
	onShowFixedText: () => void;
}

export function Toolbar( {
	phrases,
	preview,
	canEditPhrases,
	showsFixedText,
	onShowFixedText,
}: Props ) {
	const [ isCutting, setIsCutting ] = useState( false );
	const { active, list } = phrases;
	const groups = [
		[
			{
				label: __( 'Add phrase', 'letterplay' ),
				shortcut: '↵',
				run: () => phrases.add( active + 1 ),
			},
			{
				label: __( 'Move phrase up', 'letterplay' ),
				shortcut: displayShortcut.alt( '↑' ),
				disabled: active === 0,
				run: () => phrases.move( active, active - 1 ),
			},
			{
				label: __( 'Move phrase down', 'letterplay' ),
				shortcut: displayShortcut.alt( '↓' ),
				disabled: active === list.length - 1,
				run: () => phrases.move( active, active + 1 ),
			},
			{
				label: __( 'Remove phrase', 'letterplay' ),
				run: () => phrases.remove( active ),
			},
		],
		[
			{
				label: __( 'Preview this transition', 'letterplay' ),
				disabled: ! preview.canPlay,
				run: () => preview.play( active ),
			},
			{
				label: __( 'Cut into phrases…', 'letterplay' ),
				disabled: ! list[ active ],
				run: () => setIsCutting( true ),
			},
		],
	];

	return (
		<>
			<BlockControls group="other">
				{ canEditPhrases && (
					<ToolbarDropdownMenu
						icon={ formatListBullets }
						label={ __( 'Phrases', 'letterplay' ) }
					>
						{ ( { onClose }: { onClose: () => void } ) =>
							groups.map( ( items, key ) => (
								<MenuGroup key={ key }>
									{ items.map(
										( { label, run, ...item } ) => (
											<MenuItem
												{ ...item }
												key={ label }
												onClick={ () => {
													onClose();
													run();
												} }
											>
												{ label }
											</MenuItem>
										)
									) }
								</MenuGroup>
							) )
						}
					</ToolbarDropdownMenu>
				) }
				{ ! showsFixedText && (
					<ToolbarButton onClick={ onShowFixedText }>
						{ __( 'Add fixed text', 'letterplay' ) }
					</ToolbarButton>
				) }
			</BlockControls>
			<BlockControls>
				<ToolbarGroup>
					<ToolbarButton
						disabled={ ! preview.canPlay }
						onClick={ () =>
							preview.isPlaying ? preview.stop() : preview.play()
						}
					>
						{ preview.isPlaying
							? __( 'Stop', 'letterplay' )
							: __( 'Preview', 'letterplay' ) }
					</ToolbarButton>
				</ToolbarGroup>
			</BlockControls>
			{ isCutting && (
				<CutDialog
					passage={ list[ active ] }
					onCut={ ( cut ) => phrases.replace( active, cut ) }
					onClose={ () => setIsCutting( false ) }
				/>
			) }
		</>
	);
}

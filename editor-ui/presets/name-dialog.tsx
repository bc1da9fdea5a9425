import {
	Button,
	Flex,
	Modal,
	Notice,
	TextControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent } from 'react';
import { messageOf } from './notify';

interface Props {
	title: string;
	help?: string;
	initialName?: string;
	onSave: ( name: string ) => Promise< unknown >;
	onClose: () => void;
}

export function NameDialog( {
	title,
	help,
	initialName = '',
	onSave,
	onClose,
}: Props ) {
	const [ name, setName ] = useState( initialName );
	const [ busy, setBusy ] = useState( false );
	const [ error, setError ] = useState( '' );
	const blocked = busy || ! name.trim();

	const submit = ( event: FormEvent ) => {
		event.preventDefault();
		if ( ! blocked ) {
			setBusy( true );
			onSave( name ).then( onClose, ( reason ) => {
				setError( messageOf( reason ) );
				setBusy( false );
			} );
		}
	};

	return (
		<Modal
			title={ title }
			size="small"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<form onSubmit={ submit }>
				<Flex direction="column" gap={ 4 }>
					<TextControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						label={ __( 'Name', 'letterplay' ) }
						help={ help }
						value={ name }
						onChange={ setName }
					/>
					{ error && (
						<Notice status="error" isDismissible={ false }>
							{ error }
						</Notice>
					) }
					<Flex justify="flex-end">
						<Button
							__next40pxDefaultSize
							variant="tertiary"
							onClick={ onClose }
						>
							{ __( 'Cancel', 'letterplay' ) }
						</Button>
						<Button
							__next40pxDefaultSize
							variant="primary"
							type="submit"
							isBusy={ busy }
							aria-disabled={ blocked }
						>
							{ __( 'Save', 'letterplay' ) }
						</Button>
					</Flex>
				</Flex>
			</form>
		</Modal>
	);
}

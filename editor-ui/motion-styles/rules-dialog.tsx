import { Button, Flex, FlexBlock, Modal, Notice } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { plus } from '@wordpress/icons';
import { messageOf, notify } from '../presets/notify';
import type { MotionStyle, Rule } from './motion-style';
import { RuleRow } from './rule-row';
import { forgetStyle, saveStyles } from './store';
import './rules-dialog.scss';

interface Props {
	style: MotionStyle;
	onClose: () => void;
}

const NEW_RULE: Rule = {
	target: 'core/quote',
	animations: [ { effect: 'fade-up' } ],
};

export function RulesDialog( { style, onClose }: Props ) {
	// Keys let a rule keep its place on screen, and the focus, while it moves.
	const [ rows, setRows ] = useState( () =>
		style.rules.map( ( rule, key ) => ( { key, rule } ) )
	);
	const [ openKey, setOpenKey ] = useState< number >();
	const [ busy, setBusy ] = useState( false );
	const [ error, setError ] = useState( '' );
	const addButton = useRef< HTMLButtonElement >( null );

	function add() {
		const key = Math.max( 0, ...rows.map( ( row ) => row.key ) ) + 1;
		// A new rule is usually an exception, so it goes before the general ones.
		setRows( [ { key, rule: NEW_RULE }, ...rows ] );
		setOpenKey( key );
	}

	const mover = ( from: number, to: number ) =>
		rows[ to ] &&
		( () =>
			setRows(
				rows.toSpliced( from, 1 ).toSpliced( to, 0, rows[ from ] )
			) );

	async function finish( request: Promise< unknown >, message: string ) {
		setBusy( true );
		try {
			await request;
			notify( message );
			onClose();
		} catch ( reason ) {
			setError( messageOf( reason ) );
			setBusy( false );
		}
	}

	const save = () =>
		finish(
			saveStyles( [
				{
					id: style.id,
					name: style.name,
					rules: rows.map( ( { rule } ) => rule ),
				},
			] ),
			__( 'Rules saved.', 'letterplay' )
		);
	const forget = () =>
		finish(
			forgetStyle( style.id ),
			style.isShipped
				? __( 'Rules reset.', 'letterplay' )
				: __( 'Style deleted.', 'letterplay' )
		);

	return (
		<Modal
			className="letterplay-rules"
			title={ sprintf(
				/* translators: %s: The name of a motion style. */
				__( 'Rules of “%s”', 'letterplay' ),
				style.name
			) }
			size="large"
			shouldCloseOnClickOutside={ false }
			onRequestClose={ onClose }
		>
			<p>
				{ __(
					'A block follows the first rule that fits it, unless it has an animation of its own. No rule holds back running text, navigation, forms or a page’s first picture, or starts inside something that already moves.',
					'letterplay'
				) }
			</p>
			<div>
				<Button
					__next40pxDefaultSize
					ref={ addButton }
					variant="secondary"
					icon={ plus }
					onClick={ add }
				>
					{ __( 'Add a rule', 'letterplay' ) }
				</Button>
			</div>
			<ul aria-label={ __( 'Rules', 'letterplay' ) }>
				{ rows.map( ( { key, rule }, index ) => (
					<RuleRow
						key={ key }
						rule={ rule }
						isOpen={ key === openKey }
						onToggle={ () =>
							setOpenKey( key === openKey ? undefined : key )
						}
						onChange={ ( changes ) =>
							setRows(
								rows.with( index, {
									key,
									rule: { ...rule, ...changes },
								} )
							)
						}
						onMoveUp={ mover( index, index - 1 ) }
						onMoveDown={ mover( index, index + 1 ) }
						onRemove={ () => {
							setRows( rows.toSpliced( index, 1 ) );
							addButton.current?.focus();
						} }
					/>
				) ) }
			</ul>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<Flex className="letterplay-rules__actions">
				<FlexBlock>
					{ style.isStored && (
						<Button
							__next40pxDefaultSize
							variant="tertiary"
							isDestructive
							onClick={ forget }
						>
							{ style.isShipped
								? __(
										'Reset to the original rules',
										'letterplay'
									)
								: __( 'Delete this style', 'letterplay' ) }
						</Button>
					) }
				</FlexBlock>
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
					isBusy={ busy }
					disabled={ busy }
					accessibleWhenDisabled
					onClick={ save }
				>
					{ __( 'Save rules', 'letterplay' ) }
				</Button>
			</Flex>
		</Modal>
	);
}

import { Button, ExternalLink, ToggleControl } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { messageOf, notify } from '../presets/notify';
import { editorData } from '../settings/editor-data';
import { animatePage } from './animate-page';
import { useOptOut } from './opt-out';
import { Sample } from './sample';
import { saveSiteStyle, useMotionStyles, useSiteStyle } from './store';
import { StyleChoices } from './style-choices';
import { useCanvasPreview } from './use-canvas-preview';
import './style-panel.scss';

const animatedMessage = ( count: number ) =>
	count === 0
		? __( 'This style finds nothing more to animate here.', 'letterplay' )
		: sprintf(
				/* translators: %d: A number of blocks. */
				_n(
					'Animated %d block. Select it to tune it.',
					'Animated %d blocks. Select one to tune it.',
					count,
					'letterplay'
				),
				count
			);

/** Tries a style, and then gives it to the site or writes it into the page. */
export function StylePanel() {
	const registry = useRegistry();
	const siteStyle = useSiteStyle();
	const siteChoice = siteStyle?.id ?? 'none';
	const [ choice, setChoice ] = useState( siteChoice );
	const style = useMotionStyles().find( ( { id } ) => id === choice );
	const [ isOff, setOff ] = useOptOut();
	const [ busy, setBusy ] = useState< 'site' | 'page' >();
	const preview = useCanvasPreview();

	async function run(
		action: 'site' | 'page',
		work: () => Promise< string >
	) {
		setBusy( action );
		notify( await work().catch( messageOf ) );
		setBusy( undefined );
	}
	const applyToSite = () =>
		run( 'site', async () => {
			await saveSiteStyle( choice );
			return style
				? __( 'The whole site now moves in this style.', 'letterplay' )
				: __( 'The site has no motion style now.', 'letterplay' );
		} );
	const applyToPage = () =>
		run( 'page', async () =>
			animatedMessage( await animatePage( registry, choice ) )
		);

	return (
		<div className="letterplay-style-panel letterplay-stack">
			<Sample style={ style } />
			<StyleChoices
				value={ choice }
				onChange={ ( id ) => {
					setChoice( id );
					preview( id );
				} }
			/>
			{ editorData.canManagePresets && (
				<Button
					__next40pxDefaultSize
					variant="primary"
					isBusy={ busy === 'site' }
					disabled={ !! busy || choice === siteChoice }
					accessibleWhenDisabled
					onClick={ applyToSite }
				>
					{ style && choice === siteChoice
						? __( 'In use on the whole site', 'letterplay' )
						: __( 'Use on the whole site', 'letterplay' ) }
				</Button>
			) }
			<Button
				__next40pxDefaultSize
				variant="secondary"
				isBusy={ busy === 'page' }
				disabled={ !! busy || ! style }
				accessibleWhenDisabled
				onClick={ applyToPage }
			>
				{ __( 'Animate this page', 'letterplay' ) }
			</Button>
			<p className="letterplay-help is-alone">
				{ style
					? __(
							'“Animate this page” writes the style into the blocks here, for you to tune. What you have set stays.',
							'letterplay'
						)
					: __(
							'Pick a style above to see it on this page. Nothing changes until you use it.',
							'letterplay'
						) }
			</p>
			{ siteStyle && isOff !== undefined && (
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __(
						'Leave the site’s style off this page',
						'letterplay'
					) }
					checked={ isOff }
					onChange={ setOff }
				/>
			) }
			{ editorData.settingsUrl && (
				<ExternalLink
					href={ `${ editorData.settingsUrl }#motion-style` }
				>
					{ __( 'Edit the rules', 'letterplay' ) }
				</ExternalLink>
			) }
		</div>
	);
}

import { Notice } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { boxesOf } from '../../shared-core/src/runtime/scene/arrangement';
import type { SceneOptions } from '../../shared-core/src/schema/scene';
import { blockElement } from '../preview/block-element';
import type { SceneFacts } from './use-scene';

interface Props {
	clientId: string;
	options: SceneOptions;
	facts: SceneFacts;
}

/** Whether its blocks come one after another, as against playing in one place. */
export const hasParts = ( { mode = 'pin', steps }: SceneOptions ): boolean =>
	mode !== 'pin' || !! steps;

/** Whether what must be on the screen at one time is taller than the editor's window. */
function useIsTooTall( clientId: string, options: SceneOptions ): boolean {
	const [ isTooTall, setIsTooTall ] = useState( false );
	const isOneAtATime = hasParts( options );
	useEffect( () => {
		const track = blockElement( clientId );
		if ( ! track ) {
			return;
		}
		const observer = new window.ResizeObserver( () => {
			const { content, items } = boxesOf( track );
			const screen = track.ownerDocument.documentElement.clientHeight;
			setIsTooTall(
				( isOneAtATime ? items : [ content ] ).some(
					( box ) => box.offsetHeight > screen + 1
				)
			);
		} );
		observer.observe( track );
		return () => observer.disconnect();
	}, [ clientId, isOneAtATime ] );
	return isTooTall && options.mode !== 'stack';
}

function adviceFor(
	options: SceneOptions,
	{ count, isNested }: SceneFacts,
	isTooTall: boolean
): string | undefined {
	if ( isNested ) {
		return __(
			'This scene is inside another, so it shows as plain content. Its animations follow the outer scene.',
			'letterplay'
		);
	}
	if ( count === 0 ) {
		return __(
			'This scene is empty, so visitors see nothing of it.',
			'letterplay'
		);
	}
	if ( count === 1 && hasParts( options ) ) {
		return __(
			'Add a second block. Each block directly inside this scene is one of its parts.',
			'letterplay'
		);
	}
	return isTooTall
		? __(
				'This is taller than your screen. Where it does not fit, it scrolls as plain content so that all of it can be read.',
				'letterplay'
			)
		: undefined;
}

/** Says why a scene will not play as its author may expect. */
export function SceneNotice( { clientId, options, facts }: Props ) {
	const advice = adviceFor(
		options,
		facts,
		useIsTooTall( clientId, options )
	);
	return (
		advice && (
			<Notice status="warning" isDismissible={ false }>
				{ advice }
			</Notice>
		)
	);
}

import { store as blockEditorStore } from '@wordpress/block-editor';
import { debounce } from '@wordpress/compose';
import { useRegistry } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { usePresets } from '../presets';
import { createSignal } from '../signal';
import { survey, type SurveyedBlock } from './survey';

const QUIET = 400;

const urgent = createSignal( undefined );

/** For a change made in a view of the survey, which cannot wait for a pause. */
export const surveyAgain = () => urgent.set( undefined );

/** Surveys the page again whenever editing pauses, and so never on a keystroke. */
export function useSurvey( only?: string ): SurveyedBlock[] | undefined {
	const registry = useRegistry();
	const presets = usePresets();
	const [ blocks, setBlocks ] = useState< SurveyedBlock[] >();
	useEffect( () => {
		let shown = '';
		const refresh = () => {
			const next = survey( registry, presets, only );
			const key = JSON.stringify( next );
			if ( key !== shown ) {
				shown = key;
				setBlocks( next );
			}
		};
		const later = debounce( refresh, QUIET );
		const unsubscribe = registry.subscribe( later, blockEditorStore );
		const ignoreUrgent = urgent.subscribe( refresh );
		refresh();
		return () => {
			unsubscribe();
			ignoreUrgent();
			later.cancel();
		};
	}, [ registry, presets, only ] );
	return blocks;
}

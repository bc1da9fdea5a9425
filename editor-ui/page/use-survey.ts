import { store as blockEditorStore } from '@wordpress/block-editor';
import { debounce } from '@wordpress/compose';
import { useRegistry } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { usePresets } from '../presets';
import { survey, type SurveyedBlock } from './survey';

const QUIET = 400;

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
		refresh();
		return () => {
			unsubscribe();
			later.cancel();
		};
	}, [ registry, presets, only ] );
	return blocks;
}

import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useSurvey } from '../page/use-survey';
import { editorData } from '../settings/editor-data';

export function Notices( {
	clientId,
	index,
}: {
	clientId: string;
	index: number;
} ) {
	const [ block ] = useSurvey( clientId ) ?? [];
	const warnings = new Set( block?.layers[ index ]?.warnings );
	if ( ! editorData.settings.enabled ) {
		warnings.add(
			__(
				'Animations are turned off for this site, so visitors see none.',
				'letterplay'
			)
		);
	}
	return [ ...warnings ].map( ( warning ) => (
		<Notice
			key={ warning }
			className="letterplay-notice"
			status="warning"
			isDismissible={ false }
		>
			{ warning }
		</Notice>
	) );
}

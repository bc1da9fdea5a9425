import './style.scss';
import { BaseControl } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import type { ReactNode } from 'react';

interface Props {
	label: string;
	help?: ReactNode;
	children: ReactNode;
}

/** Several inputs under one label, in the look of a single core control. */
export function FieldGroup( { label, help, children }: Props ) {
	const helpId = useInstanceId( FieldGroup, 'letterplay-help' );
	return (
		<fieldset
			className="letterplay-field-group"
			aria-describedby={ help ? helpId : undefined }
		>
			<BaseControl.VisualLabel as="legend">
				{ label }
			</BaseControl.VisualLabel>
			{ children }
			{ help && (
				<p id={ helpId } className="letterplay-help">
					{ help }
				</p>
			) }
		</fieldset>
	);
}

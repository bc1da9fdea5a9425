import { Card, CardBody } from '@wordpress/components';
import type { ReactNode } from 'react';
import type { Settings } from '../../shared-core/src/schema/settings';

export interface SettingsProps {
	settings: Settings;
	onChange: ( changes: Partial< Settings > ) => void;
}

interface Props {
	id: string;
	title: string;
	description: string;
	children: ReactNode;
}

export function Section( { id, title, description, children }: Props ) {
	return (
		<section className="letterplay-settings__section">
			<div>
				<h2 id={ id } tabIndex={ -1 }>
					{ title }
				</h2>
				<p>{ description }</p>
			</div>
			<Card>
				<CardBody className="letterplay-settings__fields">
					{ children }
				</CardBody>
			</Card>
		</section>
	);
}

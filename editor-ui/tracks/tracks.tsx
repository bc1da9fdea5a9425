import { Lane } from './lane';
import type { Axis, Bar } from './types';
import './style.scss';

interface Props {
	label: string;
	axis: Axis;
	bars: Bar[];
	/** Where the preview is. */
	position?: number;
}

/** A bar for each layer, on one axis. */
export const Tracks = ( { label, axis, bars, position }: Props ) => (
	<ul className="letterplay-tracks" aria-label={ label }>
		{ bars.map( ( bar ) => (
			<Lane
				key={ bar.id }
				bar={ bar }
				axis={ axis }
				position={ position }
				edges={ bars
					.filter( ( other ) => other !== bar )
					.flatMap( ( { start, end } ) => [ start, end ] ) }
			/>
		) ) }
	</ul>
);

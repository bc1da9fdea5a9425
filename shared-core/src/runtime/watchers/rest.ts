import { watchSight } from '../../environment/sight';
import { watchStillness } from '../../environment/stillness';
import type { Watcher } from '../../timeline/roles/player';

/** Takes an endless loop away while it is off screen or motion is ruled out, and brings it back. */
export const restWhenUnseen: Watcher = ( player, signal ) => {
	const { host } = player;
	/** The subjects of each run that was taken away. */
	const resting = new Set< HTMLElement[] >();
	const near = new Set< Element >();

	function update() {
		const isStill = player.isStill();
		const mayPlay = ( subjects: HTMLElement[] ) =>
			! isStill && subjects.some( ( subject ) => near.has( subject ) );
		for ( const run of player.runs ) {
			if ( run.isPlaying && ! mayPlay( run.subjects ) ) {
				resting.add( run.subjects );
				run.clear();
			}
		}
		for ( const subjects of [ ...resting ].filter( mayPlay ) ) {
			resting.delete( subjects );
			if ( ! player.runOf( subjects[ 0 ] ) ) {
				player.draw( subjects );
			}
		}
	}

	const lookAt = watchSight(
		host,
		'100px',
		( element, isNear ) => {
			if ( isNear ) {
				near.add( element );
			} else {
				near.delete( element );
			}
			update();
		},
		signal
	);
	const rest = ( subjects: HTMLElement[] ) => {
		resting.add( subjects );
		// Asking anew about what is known would bring it back in the middle of a print.
		subjects
			.filter( ( subject ) => ! near.has( subject ) )
			.forEach( lookAt );
	};

	watchStillness( host, update, signal );
	player.on( 'draw', ( { subjects } ) => {
		// Near until the observer, asked anew, says otherwise.
		subjects.forEach( ( subject ) => near.add( subject ) );
		subjects.forEach( lookAt );
	} );

	// A loop that the visitor sets off waits to be set off again; the others outlast a pause.
	if ( player.traits.plays === 'by-itself' ) {
		player.on( 'arm', () => player.isStill() && rest( player.subjects ) );
		player.on( 'settle', ( { playing, waiting } ) =>
			[ ...playing, waiting ]
				.filter( ( subjects ) => subjects.length > 0 )
				.forEach( rest )
		);
	}
};

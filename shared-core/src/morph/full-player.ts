import { createPlayer } from './player';
import { addStepping } from './stepping';

/** The player, with the triggers that step. */
export const createFullPlayer: typeof createPlayer = (
	host,
	stage,
	settings
) => {
	const player = createPlayer( host, stage, settings );
	addStepping( stage, player, settings );
	return player;
};

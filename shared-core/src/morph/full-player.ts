import { createPlayer } from './player';
import { withStyle } from './special-styles';
import { addStepping } from './stepping';

/** The player with all that the plugin's lean script leaves out. */
export const createFullPlayer: typeof createPlayer = (
	host,
	stage,
	settings
) => {
	const player = createPlayer( host, stage, withStyle( settings ) );
	addStepping( stage, player, settings );
	return player;
};

import { addFilter } from '@wordpress/hooks';
import { carryOver } from './carry-over';

addFilter(
	'blocks.switchToBlockType.transformedBlock',
	'letterplay/carry-over',
	carryOver
);

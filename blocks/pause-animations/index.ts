import { registerBlock } from '../../editor-ui/register-block';
import metadata from './block.json';
import { Edit, type Attributes } from './edit';
import { pauseIcon } from './icons';

registerBlock< Attributes >( metadata, {
	icon: pauseIcon,
	edit: Edit,
	save: () => null,
} );

import { registerBlock } from '../../editor-ui/register-block';
import metadata from './block.json';
import { Edit } from './edit';
import { icons } from './icons';
import { save } from './save';
import { transforms } from './transforms';
import { variations } from './variations';

registerBlock( metadata, {
	icon: icons.pin,
	variations,
	transforms,
	edit: Edit,
	save,
} );

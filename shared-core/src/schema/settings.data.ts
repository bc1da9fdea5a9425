import { settingsFields } from './settings';

export default { settings: settingsFields };

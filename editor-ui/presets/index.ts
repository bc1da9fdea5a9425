export { PresetControl } from './preset-control';
export { usePresets } from './store';

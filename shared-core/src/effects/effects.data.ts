import { effects } from './catalogue';

export default effects;

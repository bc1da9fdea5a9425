import { marqueeFields } from './marquee';

export default { fields: marqueeFields };

import { whenParsed } from '../../shared-core/src/runtime/hydrate/ready';
import { mountMarquees } from '../../shared-core/src/runtime/marquee/mount';

whenParsed( () => mountMarquees( document ) );

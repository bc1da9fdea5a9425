import { whenParsed } from '../../shared-core/src/runtime/hydrate/ready';
import { pageParts } from '../../shared-core/src/runtime/loader';
import { mountMarquees } from '../../shared-core/src/runtime/marquee/mount';

whenParsed( () => mountMarquees( document, pageParts( {} ) ) );

import { whenParsed } from '../../shared-core/src/runtime/hydrate/ready';
import { pageParts } from '../../shared-core/src/runtime/loader';
import { mountScenes } from '../../shared-core/src/runtime/scene/play';

whenParsed( () => mountScenes( document, pageParts( {} ) ) );

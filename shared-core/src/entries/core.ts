import { coreParts } from '../runtime/core-parts';
import { mountAll } from '../runtime/hydrate/mount';
import { whenParsed } from '../runtime/hydrate/ready';
import { pageParts } from '../runtime/loader';

whenParsed( () => mountAll( document, pageParts( coreParts ) ) );

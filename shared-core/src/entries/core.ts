import { mountAll } from '../runtime/hydrate/mount';
import { whenParsed } from '../runtime/hydrate/ready';
import { loadFeature, sharedFeatures } from '../runtime/hydrate/registry';

whenParsed( () => mountAll( document, sharedFeatures(), loadFeature ) );

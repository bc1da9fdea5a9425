import { mountAll } from '../hydrate/mount';
import { whenParsed } from '../hydrate/ready';
import { loadFeature, sharedFeatures } from '../hydrate/registry';

whenParsed( () => mountAll( document, sharedFeatures(), loadFeature ) );

// The core, every feature and the morph, without the typography that few texts need.
// plugin/includes/combined-script.php says when it stands in for them.
import { allFeatures } from '../features/all';
import { mountAll } from '../runtime/hydrate/mount';
import { whenParsed } from '../runtime/hydrate/ready';
import './letter-morph-full';

whenParsed( () => mountAll( document, allFeatures ) );

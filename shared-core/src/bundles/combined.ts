// The core, every feature and the morph. plugin/includes/combined-script.php says when it stands in for them.
import { allFeatures } from '../features/all';
import { mountAll } from '../hydrate/mount';
import { whenParsed } from '../hydrate/ready';
import './letter-morph-full';
import './typography';

whenParsed( () => mountAll( document, allFeatures ) );

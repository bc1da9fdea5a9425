import load from '../../shared-core/src/drivers/load';
import view from '../../shared-core/src/drivers/view';
import { whenParsed } from '../../shared-core/src/runtime/hydrate/ready';
import { pageParts } from '../../shared-core/src/runtime/loader';
import { mountMorphs } from '../../shared-core/src/runtime/morph/mount';

whenParsed( () => mountMorphs( document, pageParts( { view, load } ) ) );

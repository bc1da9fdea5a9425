import { mountAll } from '../hydrate/mount';
import { whenParsed } from '../hydrate/ready';
import { loadFeature, ownAddress, sharedFeatures } from '../hydrate/registry';

const address = ownAddress();

whenParsed( () =>
	mountAll( document, sharedFeatures(), ( name ) =>
		loadFeature( name, address )
	)
);

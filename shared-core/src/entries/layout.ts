import { watchElements } from '../runtime/hydrate/watch';
import { animateLayoutChanges } from '../site/layout-changes';

// The outermost container sees to those inside it, or each move would be made twice.
watchElements( document, 'data-letterplay-layout', ( container ) =>
	container.matches( '[data-letterplay-layout] *' )
		? undefined
		: animateLayoutChanges( container )
);

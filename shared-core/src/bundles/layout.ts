import { watchElements } from '../hydrate/watch';
import { animateLayoutChanges } from '../site/layout-changes';

watchElements( document, 'data-letterplay-layout', animateLayoutChanges );

// The typewriter and the scramble have scripts of their own, in shared-core/src/entries.
import { travel } from '../../shared-core/src/renderers/morph/plan/travel';
import { watchMorphs } from '../../shared-core/src/runtime/morph/watch';

watchMorphs( { morph: travel, roll: travel, crossfade: travel } );

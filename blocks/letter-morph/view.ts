// The typewriter and the scramble have scripts of their own, in shared-core/src/bundles.
import { travel } from '../../shared-core/src/morph/plan/travel';
import { watchMorphs } from '../../shared-core/src/morph/watch';

watchMorphs( { morph: travel, roll: travel, crossfade: travel } );

// What the export tests run in the browser.
export { default as lottie } from 'lottie-web';
export { toAfterEffects } from '../../../editor-ui/export/after-effects';
export { toLottie } from '../../../editor-ui/export/lottie';
export { recordMorph } from '../../../editor-ui/export/record-morph';
export { recordSplit } from '../../../editor-ui/export/record-split';
export { effects } from '../../../shared-core/src/effects/catalogue';
export { animate, morph } from '../../../shared-core/src/index';
export { resolveMorph } from '../../../shared-core/src/schema/resolve-morph';
export { resolveLayers } from '../../../shared-core/src/schema/resolve';

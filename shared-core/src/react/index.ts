'use client';

export { LetterMorph, type LetterMorphProps } from './letter-morph';
export { Marquee, type MarqueeProps } from './marquee';
export { Reveal, type RevealProps } from './reveal';
export { ScrollScene, type ScrollSceneProps } from './scroll-scene';
export { SplitText, type SplitTextProps } from './split-text';

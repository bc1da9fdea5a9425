'use client';

export { LetterMorph, type LetterMorphProps } from './letter-morph';
export { Reveal, type RevealProps } from './reveal';
export { SplitText, type SplitTextProps } from './split-text';

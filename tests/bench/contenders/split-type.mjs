import SplitType from 'split-type';

// Its docs ask for words as well, or a line may break inside one.
export const split = ( hosts ) =>
	new SplitType( hosts, { types: 'words, chars' } ).chars;

declare const require: {
	context: (
		folder: string,
		deep: boolean,
		pattern: RegExp
	) => { ( path: string ): unknown; keys: () => string[] };
};

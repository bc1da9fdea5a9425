// The reveal that every contender plays: a fade and a rise, 1.5 seconds in all.
export const RISE = 24;
export const DURATION = 600;
export const SPREAD = 900;

/** An opacity too faint to see, yet painted, so that it counts for Largest Contentful Paint. */
export const FAINT = 0.01;

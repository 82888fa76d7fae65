/** In bytes. */
export const MOST_GZIPPED = { "functions.js": 200_000 };

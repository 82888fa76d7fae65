/** What Excel puts before an add-in function's name in a file, and shows when the add-in is missing. */
export const STORED_PREFIX = "_xldudf_";

export function withoutStoredPrefix(name: string): string {
  return name.toLowerCase().startsWith(STORED_PREFIX) ? name.slice(STORED_PREFIX.length) : name;
}

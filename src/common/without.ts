/** A copy of a record that lacks some keys. */
export function without<T extends object, Key extends keyof T>(record: T, ...keys: Key[]): Omit<T, Key> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key as Key))) as Omit<T, Key>;
}

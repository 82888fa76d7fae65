/** A value this near to a limit, relatively, is on it: "4.5 in" is 114.3 mm, whatever the last binary digit says. */
export const TOLERANCE = 1e-9;

export function isOn(value: number, limit: number): boolean {
  return value === limit || (Number.isFinite(limit) && Math.abs(value - limit) <= TOLERANCE * Math.abs(limit));
}

export const atMost = (value: number, limit: number): boolean => value < limit || isOn(value, limit);
export const atLeast = (value: number, limit: number): boolean => value > limit || isOn(value, limit);
export const isAbove = (value: number, limit: number): boolean => value > limit && !isOn(value, limit);
export const isBelow = (value: number, limit: number): boolean => value < limit && !isOn(value, limit);

export const isWhole = (value: number): boolean => isOn(value, Math.round(value));

/** Rounding to a whole number that is not misled by 3.0000000001. */
export const roundUp = (value: number): number => (isWhole(value) ? Math.round(value) : Math.ceil(value));
export const roundDown = (value: number): number => (isWhole(value) ? Math.round(value) : Math.floor(value));
export const roundHalfUp = (value: number): number => roundDown(value + 0.5);

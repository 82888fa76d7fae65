// Slender elastic beams of one section under one load. Lengths in mm, forces in N. Source: Shigley, table A-9.

export interface Beam {
  /** The total force: q L when it is spread. Its sign is ignored. */
  readonly load: number;
  readonly span: number;
  /** `fixed` is fixed at both ends. */
  readonly support: "simple" | "fixed" | "cantilever";
  /** A point load acts at midspan, or at the tip of a cantilever. */
  readonly loading: "uniform" | "point";
}

/** The coefficients of the largest deflection, c, and of the largest moment, k. */
const COEFFICIENTS = {
  simple: { uniform: { c: 5 / 384, k: 1 / 8 }, point: { c: 1 / 48, k: 1 / 4 } },
  fixed: { uniform: { c: 1 / 384, k: 1 / 12 }, point: { c: 1 / 192, k: 1 / 8 } },
  cantilever: { uniform: { c: 1 / 8, k: 1 / 2 }, point: { c: 1 / 3, k: 1 } },
};

/** y = c F L³ / (E I), in mm, for E in MPa and I in mm⁴. */
export function maxDeflection({ load, span, support, loading }: Beam, modulus: number, inertia: number): number {
  return (COEFFICIENTS[support][loading].c * Math.abs(load) * span ** 3) / (modulus * inertia);
}

/** The second moment, in mm⁴, at which the beam deflects by this much. */
export function inertiaForDeflection(beam: Beam, modulus: number, deflection: number): number {
  return maxDeflection(beam, modulus, 1) / deflection;
}

/** M = k F L, in N·m. */
export function maxMoment({ load, span, support, loading }: Beam): number {
  return (COEFFICIENTS[support][loading].k * Math.abs(load) * span) / 1000;
}

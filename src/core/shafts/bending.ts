// A beam on two simple supports, in one plane. Forces in N, moments in N·m, lengths in mm. Source: Shigley, chapters 3 and 4.
import type { Load } from "./load";
import { at, sumByNode, type Nodes } from "./nodes";

export interface Bending {
  /** The forces of the bearings on the shaft. */
  readonly reactionA: number;
  readonly reactionB: number;
  /** Just right of each node, as sums over everything to the left. */
  readonly shear: Float64Array;
  readonly moment: Float64Array;
}

/**
 * From the force F at each node, and the step C that a couple there makes in the moment:
 *
 *     B = −Σ[F (x − a) − C] / (b − a)      A = −ΣF − B
 */
export function bend(
  { x, a, b }: Nodes,
  forces: Float64Array,
  steps = new Float64Array(x.length) as Float64Array,
): Bending {
  let [total, aboutA] = [0, 0];
  for (let i = 0; i < x.length; i++) {
    total += at(forces, i);
    aboutA += at(forces, i) * (at(x, i) - at(x, a)) - 1000 * at(steps, i);
  }
  const reactionB = -aboutA / (at(x, b) - at(x, a));
  const reactionA = -total - reactionB;
  const bending = { reactionA, reactionB, shear: new Float64Array(x.length), moment: new Float64Array(x.length) };
  let [shear, moment] = [0, 0];
  // Past the last node equilibrium leaves exactly nothing, so its entries stay 0.
  for (let i = 0; i < x.length - 1; i++) {
    shear += at(forces, i) + (i === a ? reactionA : 0) + (i === b ? reactionB : 0);
    bending.shear[i] = shear;
    bending.moment[i] = moment + at(steps, i);
    moment = momentPast(bending, i, at(x, i + 1) - at(x, i));
  }
  return bending;
}

/** The moment at a distance to the right of a node, up to the next one. */
export function momentPast({ shear, moment }: Bending, node: number, distance: number): number {
  return at(moment, node) + (at(shear, node) * distance) / 1000;
}

/** Bending in the planes xy and xz. */
export function bendBothPlanes(nodes: Nodes, loads: readonly Load[]): { readonly y: Bending; readonly z: Bending } {
  const sum = (figureOf: (load: Load) => number) => sumByNode(nodes, loads, figureOf);
  return {
    y: bend(
      nodes,
      sum((load) => load.forceY),
      sum((load) => -load.coupleZ),
    ),
    z: bend(
      nodes,
      sum((load) => load.forceZ),
      sum((load) => load.coupleY),
    ),
  };
}

export interface ElasticLine {
  /** At each node, in mm and in radians. */
  readonly deflection: Float64Array;
  readonly slope: Float64Array;
}

/**
 * Solves y″ = M / EI, with the rigidity EI (N·mm²) to the right of each node. Between nodes the curvature is linear,
 * from κ₀ to κ₁ over a length h, so this is exact:
 *
 *     y₁ = y₀ + y₀′ h + h² (2κ₀ + κ₁)/6      y₁′ = y₀′ + h (κ₀ + κ₁)/2
 */
export function elasticLine({ x, a, b }: Nodes, rigidity: Float64Array, bending: Bending): ElasticLine {
  const [deflection, slope] = [new Float64Array(x.length), new Float64Array(x.length)];
  for (let i = 0; i < x.length - 1; i++) {
    const h = at(x, i + 1) - at(x, i);
    const k0 = (1000 * momentPast(bending, i, 0)) / at(rigidity, i);
    const k1 = (1000 * momentPast(bending, i, h)) / at(rigidity, i);
    deflection[i + 1] = at(deflection, i) + at(slope, i) * h + (h ** 2 * (2 * k0 + k1)) / 6;
    slope[i + 1] = at(slope, i) + (h * (k0 + k1)) / 2;
  }
  // The march began flat; taking off the straight line through the bearings puts the shaft on them.
  const offset = at(deflection, a);
  const tilt = (at(deflection, b) - offset) / (at(x, b) - at(x, a));
  for (let i = 0; i < x.length; i++) {
    deflection[i] = at(deflection, i) - offset - tilt * (at(x, i) - at(x, a));
    slope[i] = at(slope, i) - tilt;
  }
  return { deflection, slope };
}

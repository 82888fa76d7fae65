// The first bending frequency of a shaft on rigid bearings, without gyroscopic effects. Source: Shigley, section 7-6.
import { impossible, uncovered } from "../../common/refusal";
import { t } from "../../common/text";
import { isOn } from "../../common/tolerance";
import { angularSpeed } from "../drives/power";
import { bend, elasticLine } from "./bending";
import { at, nodeAt, nodesOf, sumByNode, type Nodes } from "./nodes";
import { alongShaft, nodesOn, type SteppedShaft } from "./segments";

/** In mm and kg. */
interface PointMass {
  readonly position: number;
  readonly mass: number;
}

export interface Rotor extends SteppedShaft {
  readonly masses: readonly PointMass[] | undefined;
  readonly options: {
    readonly method: "exact" | "rayleigh" | "dunkerley";
    /** In MPa and kg/m³. */
    readonly modulus: number;
    readonly density: number;
    readonly shaftMass: boolean;
  };
}

/** Slices to each piece of shaft, which keep the frequency within 0.1 % of the continuous shaft's. */
const SLICES = 40;
const MOST_PASSES = 200;
/** Far more steps or discs than a shaft has, and few enough for an answer at once. */
const MOST_ROWS = 1000;

/** In rpm. */
export function criticalSpeed(rotor: Rotor): number {
  const { masses = [], options } = rotor;
  checkRows(rotor.segments.length, "segments");
  checkRows(masses.length, "masses");
  const pieces = nodesOn(rotor, { masses: masses.map((disc) => disc.position) });
  const discs = masses.filter(({ position }) => ![pieces.a, pieces.b].includes(nodeAt(pieces.x, position)));
  const slices = options.shaftMass ? sliceShaft(rotor, pieces) : [];
  if (discs.length + slices.length === 0) {
    throw impossible(
      t(
        "no mass can move; give a disc away from the bearings, or count the shaft's mass.",
        "nenhuma massa pode se mover; informe um disco fora dos mancais, ou conte a massa do eixo.",
      ),
      "masses",
      "shaftMass",
    );
  }
  const squared =
    options.method === "dunkerley"
      ? dunkerley(rotor, pieces, slices, discs)
      : iterateMode(rotor, pieces, [...slices, ...discs], options.method === "rayleigh" ? 1 : MOST_PASSES);
  return Math.sqrt(squared) / angularSpeed(1);
}

function checkRows(rows: number, input: string): void {
  if (rows <= MOST_ROWS) return;
  throw uncovered(
    t(`it has ${rows} rows; give ${MOST_ROWS} at most.`, `tem ${rows} linhas; informe até ${MOST_ROWS}.`),
    input,
  );
}

function sliceShaft({ segments, options }: Rotor, pieces: Nodes): PointMass[] {
  const massPerLength = alongShaft(pieces, segments, ({ area }) => (area * options.density) / 1e9);
  return Array.from(massPerLength).flatMap((kgPerMm, piece) => {
    const start = at(pieces.x, piece);
    const length = (at(pieces.x, piece + 1) - start) / SLICES;
    return Array.from({ length: SLICES }, (_, i) => ({ position: start + (i + 0.5) * length, mass: kgPerMm * length }));
  });
}

/** The deflections, in meters, that forces at the nodes cause. */
function flexibility({ segments, options }: Rotor, nodes: Nodes): (forces: Float64Array) => Float64Array {
  const rigidity = alongShaft(nodes, segments, ({ inertia }) => options.modulus * inertia);
  return (forces) =>
    elasticLine(nodes, rigidity, bend(nodes, forces)).deflection.map((millimeters) => millimeters / 1000);
}

/**
 * ω² by Rayleigh's quotient, Σ m u y / Σ m y², where y is the deflection under the forces m u. The first pass has
 * u = 1 between the bearings and −1 outside them; each further one has u = ω² y, which converges on the first mode.
 */
function iterateMode(rotor: Rotor, pieces: Nodes, masses: readonly PointMass[], passes: number): number {
  const nodes = nodesOf(rotor, [...pieces.x, ...masses.map(({ position }) => position)]);
  const m = sumByNode(nodes, masses, ({ mass }) => mass);
  const deflect = flexibility(rotor, nodes);
  const weightedSum = (p: Float64Array, q: Float64Array) =>
    m.reduce((sum, mass, i) => sum + mass * at(p, i) * at(q, i), 0);
  let u: Float64Array = m.map((_, i) => ((i - nodes.a) * (i - nodes.b) < 0 ? 1 : -1));
  let squared = Infinity;
  for (let pass = 0; pass < passes; pass++) {
    const y = deflect(u.map((acceleration, i) => at(m, i) * acceleration));
    const previous = squared;
    squared = weightedSum(u, y) / weightedSum(y, y);
    if (isOn(squared, previous) || !Number.isFinite(squared)) break;
    u = y.map((deflection) => squared * deflection);
  }
  return squared;
}

/** 1/ω² = 1/ωs² + Σ m δ, where ωs is that of the bare shaft, and δ the deflection at a disc under 1 N there. */
function dunkerley(rotor: Rotor, pieces: Nodes, slices: readonly PointMass[], discs: readonly PointMass[]): number {
  const deflect = flexibility(rotor, pieces);
  let inverse = slices.length > 0 ? 1 / iterateMode(rotor, pieces, slices, MOST_PASSES) : 0;
  for (const disc of discs) {
    const unitForce = sumByNode(pieces, [disc], () => 1);
    inverse += disc.mass * at(deflect(unitForce), nodeAt(pieces.x, disc.position));
  }
  return 1 / inverse;
}

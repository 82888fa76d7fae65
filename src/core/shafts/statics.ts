// Reactions and internal forces of a shaft on two bearings. Forces in N, moments in N·m, positions in mm.
import { impossible } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { atLeast, isAbove, isOn } from "../../common/tolerance";
import { bendBothPlanes, momentPast, type Bending } from "./bending";
import type { Load } from "./load";
import { at, nodeAt, nodesOf, sumByNode, type Bearings } from "./nodes";

export interface LoadedShaft extends Bearings {
  readonly loads: readonly Load[];
  /** The bearing that takes the whole axial force. */
  readonly thrustBearing: "a" | "b";
}

export interface Statics {
  /** The positions of loads and bearings. */
  readonly stations: Float64Array;
  readonly y: Bending;
  readonly z: Bending;
  readonly thrust: { readonly a: number; readonly b: number };
  /** Just right of each station. Tension is positive. */
  readonly torque: Float64Array;
  readonly axial: Float64Array;
  /** ΣT, and the largest single |T|. */
  readonly torqueResidual: number;
  readonly largestTorque: number;
}

function runningTotals(figures: Float64Array): Float64Array {
  let total = 0;
  return figures.map((figure) => (total += figure));
}

export function solveStatics(shaft: LoadedShaft): Statics {
  const { loads, thrustBearing } = shaft;
  const nodes = nodesOf(
    shaft,
    loads.map((load) => load.position),
  );
  const reaction = -loads.reduce((sum, load) => sum + load.forceX, 0);
  const thrust = { position: at(nodes.x, nodes[thrustBearing]), forceX: reaction };
  const torque = runningTotals(sumByNode(nodes, loads, (load) => load.torque));
  return {
    stations: nodes.x,
    ...bendBothPlanes(nodes, loads),
    thrust: { a: 0, b: 0, [thrustBearing]: reaction },
    torque,
    axial: runningTotals(sumByNode(nodes, [...loads, thrust], (load) => -load.forceX)),
    torqueResidual: at(torque, torque.length - 1),
    largestTorque: loads.reduce((largest, load) => Math.max(largest, Math.abs(load.torque)), 0),
  };
}

const UNLOADED = { shearY: 0, shearZ: 0, shear: 0, momentXy: 0, momentXz: 0, moment: 0, torque: 0, axial: 0 };

export type InternalForce = keyof typeof UNLOADED;
type Cut = Readonly<Record<InternalForce | "position", number>>;

/** The internal forces at a position, from everything up to and including one station. */
function cutAfter({ stations, y, z, torque, axial }: Statics, station: number, position: number): Cut {
  if (station < 0) return { position, ...UNLOADED };
  const distance = position - at(stations, station);
  const [shearY, shearZ] = [at(y.shear, station), at(z.shear, station)];
  const [momentXy, momentXz] = [momentPast(y, station, distance), momentPast(z, station, distance)];
  const [shear, moment] = [Math.hypot(shearY, shearZ), Math.hypot(momentXy, momentXz)];
  return {
    position,
    shearY,
    shearZ,
    shear,
    momentXy,
    momentXz,
    moment,
    torque: at(torque, station),
    axial: at(axial, station),
  };
}

function bothSides(statics: Statics, station: number): readonly [Cut, Cut] {
  const position = at(statics.stations, station);
  return [cutAfter(statics, station - 1, position), cutAfter(statics, station, position)];
}

/** One internal force, with its sign. At a station it is the side of larger magnitude, or the left on a tie. */
export function internalForce(statics: Statics, position: number, force: InternalForce): number {
  if (force === "torque") checkBalanced(statics);
  const station = nodeAt(statics.stations, position);
  if (station < 0 || !isOn(at(statics.stations, station), position)) return cutAfter(statics, station, position)[force];
  const [left, right] = bothSides(statics, station);
  return isAbove(Math.abs(right[force]), Math.abs(left[force])) ? right[force] : left[force];
}

export function diagramLength({ stations }: Statics, divisions: number): number {
  return 2 * stations.length + (stations.length - 1) * (divisions - 1);
}

/** Both sides of every station, so that a chart draws the jumps, and so many equal divisions between stations. */
export function* diagram(statics: Statics, divisions: number): Iterable<Cut> {
  checkBalanced(statics);
  for (const [station, start] of statics.stations.entries()) {
    yield* bothSides(statics, station);
    const end = statics.stations[station + 1];
    if (end === undefined) return;
    for (let i = 1; i < divisions; i++) yield cutAfter(statics, station, start + ((end - start) * i) / divisions);
  }
}

/** A moment under this, in N·m, is what rounding leaves of none, and must not pick the position of the largest. */
const NEGLIGIBLE_MOMENT = 1e-9;

export function reactions(statics: Statics) {
  const { stations, y, z, thrust, torque, torqueResidual } = statics;
  const moments = stations.map((_, station) => Math.max(...bothSides(statics, station).map((cut) => cut.moment)));
  const maxMoment = largestMagnitude(moments);
  const worst = maxMoment < NEGLIGIBLE_MOMENT ? 0 : moments.findIndex((moment) => atLeast(moment, maxMoment));
  return {
    aY: y.reactionA,
    aZ: z.reactionA,
    aRadial: Math.hypot(y.reactionA, z.reactionA),
    aAxial: thrust.a,
    bY: y.reactionB,
    bZ: z.reactionB,
    bRadial: Math.hypot(y.reactionB, z.reactionB),
    bAxial: thrust.b,
    maxMoment,
    maxMomentPosition: stations[worst],
    maxTorque: largestMagnitude(torque),
    torqueResidual,
    largestTorque: statics.largestTorque,
  };
}

function largestMagnitude(figures: Float64Array): number {
  return figures.reduce((largest, figure) => Math.max(largest, Math.abs(figure)), 0);
}

/** The fraction of the largest torque that rounded inputs may leave unbalanced. */
export const TORQUE_SLACK = 0.01;

/** The sentence lacks its article. */
export function imbalance({
  torqueResidual,
  largestTorque,
}: Pick<Statics, "torqueResidual" | "largestTorque">): Text | false {
  return (
    isAbove(Math.abs(torqueResidual), TORQUE_SLACK * largestTorque) &&
    t(
      en`torques add up to ${torqueResidual} N·m, and must balance; add a row for the coupling, with a torque of ${-torqueResidual} N·m.`,
      pt`torques somam ${torqueResidual} N·m e devem se equilibrar; inclua uma linha para o acoplamento, com torque de ${-torqueResidual} N·m.`,
    )
  );
}

function checkBalanced(statics: Statics): void {
  const fault = imbalance(statics);
  if (fault) throw impossible(t(en`the ${fault}`, pt`os ${fault}`), "loads");
}

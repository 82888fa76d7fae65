import { degrees } from "../../common/constants";
import { bendBothPlanes, elasticLine } from "./bending";
import type { Load } from "./load";
import { at, nodeAt } from "./nodes";
import { alongShaft, nodesOn, type SteppedShaft } from "./segments";

export interface BentShaft extends SteppedShaft {
  readonly loads: readonly Load[];
  /** Where the result is wanted; if nowhere, at every load, bearing and end of a step. */
  readonly positions: readonly number[] | undefined;
  /** E, in MPa. */
  readonly modulus: number;
}

/** Deflections in mm and slopes in degrees, by bending alone: no shear deformation and no weight of the shaft. */
export function* deflections(shaft: BentShaft) {
  const { loads, segments, positions, modulus } = shaft;
  const nodes = nodesOn(shaft, { loads: loads.map((load) => load.position), positions: positions ?? [] });
  const rigidity = alongShaft(nodes, segments, ({ inertia }) => modulus * inertia);
  const bending = bendBothPlanes(nodes, loads);
  const [y, z] = [elasticLine(nodes, rigidity, bending.y), elasticLine(nodes, rigidity, bending.z)];
  for (const position of positions ?? nodes.x) {
    const node = nodeAt(nodes.x, position);
    const [deflectionY, deflectionZ] = [at(y.deflection, node), at(z.deflection, node)];
    const [slopeY, slopeZ] = [degrees(at(y.slope, node)), degrees(at(z.slope, node))];
    const [deflection, slope] = [Math.hypot(deflectionY, deflectionZ), Math.hypot(slopeY, slopeZ)];
    yield { position, deflectionY, deflectionZ, deflection, slopeY, slopeZ, slope };
  }
}

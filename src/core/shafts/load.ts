// x runs along the shaft, and x, y, z are right-handed. A direction across the shaft is an angle from +y towards +z.
import { radians } from "../../common/constants";

/** What is applied to a shaft at one position (mm): forces in N, and moments about each axis in N·m. */
export interface Load {
  readonly position: number;
  readonly forceY: number;
  readonly forceZ: number;
  readonly forceX: number;
  readonly torque: number;
  readonly coupleY: number;
  readonly coupleZ: number;
}

/** The y and z components of a vector given along a direction, in degrees, and a quarter turn on from it. */
export function components(along: number, across: number, direction: number): readonly [number, number] {
  const [cos, sin] = [Math.cos(radians(direction)), Math.sin(radians(direction))];
  return [along * cos - across * sin, along * sin + across * cos];
}

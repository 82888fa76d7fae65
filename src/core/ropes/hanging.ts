// A rope that hangs straight. Lengths in mm, forces in N, mass per length in kg/m. Source: Shigley, chapter 17.
import { GRAVITY } from "../../common/constants";
import { ownWeight } from "../bar";
import { CATALOG_EDITIONS, metalArea, sized, wiresOf, type Rope } from "./ropes";

export interface Lift {
  readonly load: number;
  /** The longest hanging length. */
  readonly length: number;
  /** In m/s², of either sign. */
  readonly acceleration: number;
}

/** The lasting stretch of a new rope as its strands settle, as a share of its length. Source: Certex. */
const BEDDING = { steelCore: { least: 0.00125, most: 0.005 }, other: { least: 0.0025, most: 0.0075 } };

/** F_t = (W / count + m g l)(1 + |a| / g), at the top of each of the ropes that share the load equally. */
export function ropeTension({ load, length, acceleration }: Lift, massPerLength: number, count: number): number {
  return (load / count + ownWeight(massPerLength, length)) * (1 + Math.abs(acceleration) / GRAVITY);
}

/** k = E_r A_m / l. The rope's own weight stretches it as half that weight would at its end. */
export function ropeStretch(rope: Rope, diameter: number, load: number, length: number) {
  const { massPerLength } = sized(rope, diameter);
  const wires = wiresOf(rope);
  const stiffness = (wires.modulus * metalArea(wires, diameter)) / length;
  const loadStretch = load / stiffness;
  const weightStretch = ownWeight(massPerLength, length) / (2 * stiffness);
  const bedding = rope.hasSteelCore ? BEDDING.steelCore : BEDDING.other;
  return {
    stiffness,
    loadStretch,
    weightStretch,
    elasticStretch: loadStretch + weightStretch,
    minBedding: bedding.least * length,
    maxBedding: bedding.most * length,
    edition: CATALOG_EDITIONS[rope.catalog],
  };
}

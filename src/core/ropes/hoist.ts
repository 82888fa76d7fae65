import { ownWeight } from "../bar";
import { onSheave, safetiesOf, type FatigueOptions } from "./bending";
import {
  FACTOR_EDITIONS,
  TWO_ROPE_DUTIES,
  leastWireRatio,
  liftRules,
  requiredFactor,
  sheaveForDuty,
  type Duty,
} from "./duties";
import { LONG_LIFE_RATIO } from "./fatigue";
import { ropeTension, type Lift } from "./hanging";
import { CATALOG_EDITIONS, sized, wiresOf, type Rope, type Weight } from "./ropes";
import {
  groovePressure,
  maxPressure,
  sheaveDiameter,
  type Lay,
  type SheaveLevel,
  type SheaveMaterial,
} from "./sheaves";

export interface HoistOptions extends FatigueOptions {
  /** In m/s; it matters to some duties. */
  readonly speed?: number;
  readonly minFatigueSafety: number;
  readonly material: SheaveMaterial;
  readonly lay: Lay;
  readonly weight: Weight;
  /** The maker's figures, in place of the tables'. */
  readonly breakingForce?: number;
  readonly massPerLength?: number;
}

export interface Hoist extends Lift {
  readonly rope: Rope;
  readonly diameter: number;
  /** The smallest sheave or drum; `none` for a standing rope. */
  readonly sheave: number | SheaveLevel | "none";
  readonly duty: Duty;
  readonly options: HoistOptions;
}

function runningFigures(hoist: Hoist, size: number | SheaveLevel, breakingForce: number, tension: number) {
  const { rope, diameter, duty, options } = hoist;
  const wires = wiresOf(rope);
  const bend = onSheave(wires, diameter, size, options);
  const pressure = groovePressure(tension, diameter, bend.sheave);
  const minSheave = sheaveDiameter(wires.sheaveClass, diameter, "minimum");
  return {
    ...bend,
    ...safetiesOf(bend, breakingForce, tension),
    pressure,
    maxPressure: maxPressure(wires, options.lay, options.material),
    longLifeStrength: pressure / LONG_LIFE_RATIO,
    minSheave,
    requiredSheave: sheaveForDuty(minSheave, diameter, duty),
    recommendedSheave: sheaveDiameter(wires.sheaveClass, diameter, "recommended"),
    minWireRatio: leastWireRatio(duty),
    minFatigueSafety: options.minFatigueSafety,
  };
}

/** The figures of a rope, of which `count` share the load. A standing rope lacks those that need a sheave. */
export function analyzeHoist(hoist: Hoist, count: number) {
  const { rope, diameter, length, acceleration, sheave, duty, options } = hoist;
  const tabled = sized(rope, diameter, options.weight);
  const { breakingForce = tabled.breakingForce, massPerLength = tabled.massPerLength } = options;
  const tension = ropeTension(hoist, massPerLength, count);
  const plainSafety = breakingForce / tension;
  const minStaticSafety = requiredFactor(duty, options.speed, length, count);
  const running = sheave === "none" ? undefined : runningFigures(hoist, sheave, breakingForce, tension);
  return {
    ropeWeight: ownWeight(massPerLength, length),
    tension,
    breakingForce,
    plainSafety,
    minStaticSafety,
    staticSafety: plainSafety,
    count,
    minCount: TWO_ROPE_DUTIES.includes(duty) ? 2 : 1,
    diameter,
    minDiameter: liftRules(duty)?.diameter,
    isApproximate: rope.catalog === "textbook" && options.breakingForce === undefined,
    hasZeroInput: length === 0 || (acceleration === 0 && sheave !== "none"),
    ...running,
  };
}

export type HoistFigures = ReturnType<typeof analyzeHoist>;

export function editionOf({ rope, duty }: Hoist): string {
  return CATALOG_EDITIONS[rope.catalog] + (typeof duty === "number" ? "" : `; ${FACTOR_EDITIONS}`);
}

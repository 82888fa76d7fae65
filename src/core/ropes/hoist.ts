import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { ownWeight } from "../bar";
import { onSheave, safetiesOf, type FatigueOptions } from "./bending";
import { FACTOR_EDITIONS, needsTwoRopes, requiredFactor, type Duty } from "./duties";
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

const MOST_ROPES = 20;

function runningChecks(hoist: Hoist, size: number | SheaveLevel, breakingForce: number, tension: number) {
  const { rope, diameter, options } = hoist;
  const wires = wiresOf(rope);
  const bend = onSheave(wires, diameter, size, options);
  const safeties = safetiesOf(bend, breakingForce, tension);
  const pressure = groovePressure(tension, diameter, bend.sheave);
  const limit = maxPressure(wires, options.lay, options.material);
  const minSheave = sheaveDiameter(wires.sheaveClass, diameter, "minimum");
  return {
    bend,
    safeties,
    pressure,
    maxPressure: limit,
    longLifeStrength: pressure / LONG_LIFE_RATIO,
    minSheave,
    recommendedSheave: sheaveDiameter(wires.sheaveClass, diameter, "recommended"),
    sheaveCheck: atLeast(bend.sheave, minSheave),
    pressureCheck: atMost(pressure, limit),
    fatigueCheck: atLeast(safeties.fatigueSafety, options.minFatigueSafety),
  };
}

/** Every check of a rope, of which `count` share the load. Those that need a sheave are under `running`. */
export function checkHoist(hoist: Hoist, count: number) {
  const { rope, diameter, length, sheave, duty, options } = hoist;
  const tabled = sized(rope, diameter, options.weight);
  const { breakingForce = tabled.breakingForce, massPerLength = tabled.massPerLength } = options;
  const tension = ropeTension(hoist, massPerLength, count);
  const plainSafety = breakingForce / tension;
  const minStaticSafety = requiredFactor(duty, options.speed, length, count);
  const running = sheave === "none" ? undefined : runningChecks(hoist, sheave, breakingForce, tension);
  const staticSafety = running?.safeties.staticSafety ?? plainSafety;
  const staticCheck = atLeast(staticSafety, minStaticSafety);
  const countCheck = count >= 2 || !needsTwoRopes(duty);
  const runs = !running || (running.sheaveCheck && running.pressureCheck && running.fatigueCheck);
  return {
    ropeWeight: ownWeight(massPerLength, length),
    tension,
    breakingForce,
    plainSafety,
    minStaticSafety,
    running,
    staticSafety,
    staticCheck,
    countCheck,
    verdict: staticCheck && countCheck && runs,
  };
}

export type HoistCheck = ReturnType<typeof checkHoist>;

export function editionOf({ rope, duty }: Hoist): string {
  return CATALOG_EDITIONS[rope.catalog] + (typeof duty === "number" ? "" : `; ${FACTOR_EDITIONS}`);
}

/** The keys of the checks that fail, as the report names them. */
export function failedChecks({ staticCheck, countCheck, running }: HoistCheck): string[] {
  const { sheaveCheck, pressureCheck, fatigueCheck } = running ?? {};
  const checks = {
    static: staticCheck,
    count: countCheck,
    sheave: sheaveCheck,
    pressure: pressureCheck,
    fatigue: fatigueCheck,
  };
  return Object.entries(checks).flatMap(([name, passes]) => (passes === false ? `${name}_check` : []));
}

export function fewestRopes(hoist: Hoist): number {
  for (let count = 1; count <= MOST_ROPES; count++) if (checkHoist(hoist, count).verdict) return count;
  const failed = failedChecks(checkHoist(hoist, MOST_ROPES));
  throw uncovered(
    t(
      en`even ${MOST_ROPES} ropes fail ${failed}; change the rope or the sheave, as ROPE_HOIST shows.`,
      pt`mesmo ${MOST_ROPES} cabos são reprovados em ${failed}; mude o cabo ou a polia, conforme mostra ROPE_HOIST.`,
    ),
    "rope",
    "diameter",
    "load",
    "sheave",
  );
}

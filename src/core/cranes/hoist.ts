// Rope, drum and drive of a hoist, by its mechanism group. Diameters are taken at the rope's axis.
// Sources: FEM 1.001, booklet 4; ISO 4308-1.
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, roundUp } from "../../common/tolerance";
import { powerOfForce, rimSpeed, rimTorque } from "../drives/power";
import { reevingOf, type Reeving } from "../hoists/tackle";
import { minFactor } from "../ropes/duties";
import { sized, standardSizes, wiresOf, type Rope } from "../ropes/ropes";
import { SHEAVE_STEP, sheaveDiameter } from "../ropes/sheaves";
import { listed } from "../table";
import * as tables from "./tables";

export const HOIST_EDITION = "FEM 1.001; ISO 4308-1:2003";

/** The turns that stay on the drum with the hook at its lowest. */
export const DEAD_TURNS = 3;
/** In rope diameters. */
export const GROOVE_PITCH = 1.15;

export interface CraneHoist {
  readonly load: number;
  readonly falls: number;
  readonly lift: number;
  readonly hoistSpeed: number;
  readonly group: string;
  readonly motorSpeed: number;
  readonly rope: Rope;
  readonly options: Omit<Reeving, "falls"> & {
    /** z, the rope ends on the drum. */
    readonly ends: number;
    /** Of gears and drum. */
    readonly efficiency: number;
    readonly brakeFactor: number;
    readonly diameter: number | undefined;
    readonly drum: number | undefined;
  };
}

function thinnestRope(rope: Rope, breakingForce: number): number {
  const diameter = standardSizes(rope).find((size) => atLeast(sized(rope, size).breakingForce, breakingForce));
  if (diameter !== undefined) return diameter;
  throw uncovered(
    t(
      en`no size of this rope bears ${breakingForce} N; use more falls.`,
      pt`nenhuma bitola deste cabo suporta ${breakingForce} N; use mais ramais.`,
    ),
    "load",
    "falls",
    "rope",
  );
}

export function sizeHoist({ load, falls, lift, hoistSpeed, group, motorSpeed, rope, options }: CraneHoist) {
  const { ends, efficiency, brakeFactor } = options;
  if (falls % ends !== 0) {
    throw impossible(
      t("the falls must be a multiple of the ends.", "os ramais devem ser um múltiplo das pontas."),
      "falls",
      "ends",
    );
  }
  const { sheaveClass } = wiresOf(rope);
  const fallsPerEnd = falls / ends;
  const blockEfficiency = reevingOf({ ...options, falls: fallsPerEnd }).efficiency;
  const tension = load / (falls * blockEfficiency);
  const minStaticSafety = minFactor(group, undefined, undefined, "highest");
  const diameter = options.diameter ?? thinnestRope(rope, minStaticSafety * tension);
  const { breakingForce } = sized(rope, diameter);

  const ratios = listed(tables.hoistDiameters().find((row) => row.group === group));
  const minDrum = ratios.drum * diameter;
  const drum = options.drum ?? SHEAVE_STEP * roundUp(minDrum / SHEAVE_STEP);
  const drumTurns = (fallsPerEnd * lift) / (Math.PI * drum) + DEAD_TURNS;
  const drumSpeed = (fallsPerEnd * hoistSpeed) / rimSpeed(drum, 1);
  const gearRatio = motorSpeed / drumSpeed;
  const overallEfficiency = blockEfficiency * efficiency;
  return {
    blockEfficiency,
    tension,
    minStaticSafety,
    diameter,
    breakingForce,
    staticSafety: breakingForce / tension,
    minDrum,
    minSheave: ratios.sheave * diameter,
    minEqualizer: ratios.equalizer * diameter,
    drum,
    drumTurns,
    groovedLength: ends * drumTurns * GROOVE_PITCH * diameter,
    drumSpeed,
    gearRatio,
    drumTorque: rimTorque(ends * tension, drum),
    power: powerOfForce(load, hoistSpeed) / overallEfficiency,
    // In lowering, the losses help the brake.
    brakeTorque: (brakeFactor * rimTorque(load / fallsPerEnd, drum) * overallEfficiency) / gearRatio,
    advisedDrum: sheaveDiameter(sheaveClass, diameter, "minimum"),
    edition: HOIST_EDITION,
  };
}

import { ifCovered } from "../../common/refusal";
import { atLeast } from "../../common/tolerance";
import { forceOfPower, rimSpeed, torqueOf } from "../drives/power";
import { listed } from "../table";
import { designationOf, stockTeeth, type TimingBelt } from "./belts";
import { fitBelt, type ToothCounts } from "./geometry";
import { advisedTeeth, outsideDiameter } from "./profiles";
import { meshFactor, timingRating, type RatingDuty } from "./rating";

export interface TimingDrive extends ToothCounts {
  readonly power: number;
  /** Of the small pulley, in rpm. */
  readonly speed: number;
  readonly belt: TimingBelt;
  readonly serviceFactor: number;
  readonly options: {
    /** It overrides the width of the designation. */
    readonly width?: number;
    /** The maker's fully corrected rating, which replaces the formula. */
    readonly ratedPower?: number;
  };
}

/** Everything about a two-pulley synchronous drive. */
export function analyzeTimingDrive(drive: TimingDrive) {
  const { power, speed, smallTeeth, largeTeeth, belt, serviceFactor } = drive;
  const { profile } = belt;
  const fit = fitBelt(belt, drive);
  const beltSpeed = rimSpeed(fit.smallDiameter, speed);
  const designPower = power * serviceFactor;
  const duty = { profile, speed, smallTeeth, teethInMesh: fit.teethInMesh };
  const { width, ratedPower } = capacityOf(drive, duty, designPower);
  return {
    ...fit,
    belt: designationOf(belt),
    isStocked: stockTeeth(profile)?.includes(belt.teeth),
    profile: profile.name,
    speed,
    smallTeeth,
    minTeeth: advisedTeeth(profile, speed),
    pitch: profile.pitch,
    beltTeeth: belt.teeth,
    smallOutsideDiameter: outsideDiameter(profile, smallTeeth),
    largeOutsideDiameter: outsideDiameter(profile, largeTeeth),
    speedRatio: largeTeeth / smallTeeth,
    largeSpeed: (speed * smallTeeth) / largeTeeth,
    beltSpeed,
    meshFactor: meshFactor(fit.teethInMesh),
    designPower,
    torque: torqueOf(power, speed),
    netTension: forceOfPower(power, beltSpeed),
    shaftLoad: forceOfPower(designPower, beltSpeed),
    width,
    ratedPower,
    safetyFactor: ratedPower === undefined ? undefined : ratedPower / designPower,
  };
}

export type TimingAnalysis = ReturnType<typeof analyzeTimingDrive>;

function capacityOf({ belt, options }: TimingDrive, duty: RatingDuty, designPower: number) {
  const given = options.width ?? belt.width;
  if (options.ratedPower !== undefined || !belt.profile.rating) return { width: given, ratedPower: options.ratedPower };
  const width = given ?? narrowestWidth(duty, designPower);
  return { width, ratedPower: timingRating(duty, width) };
}

/** The narrowest listed width that carries the power, or else the widest. */
function narrowestWidth(duty: RatingDuty, designPower: number): number {
  const { widths } = duty.profile;
  const carries = (width: number) => atLeast(ifCovered(() => timingRating(duty, width)) ?? 0, designPower);
  return listed(widths.find((row) => carries(row.width_mm)) ?? widths.at(-1)).width_mm;
}

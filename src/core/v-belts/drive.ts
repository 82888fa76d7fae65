import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import * as equation from "../drives/belt-equation";
import { touchingCenter, wrapAngle as wrapAngleOf } from "../drives/geometry";
import { forceOfPower, rimSpeed, torqueOf } from "../drives/power";
import { beltCapacity, beltsNeeded, type CapacityOptions, type Duty } from "./capacity";
import { minDiameter, type Section } from "./sections";

export interface DriveOptions extends CapacityOptions {
  readonly designFactor: number;
  /** Which power sets the tensions: the design power, the nominal one, or all that a belt is rated for. */
  readonly tensionPower: "design" | "nominal" | "rated";
  readonly beltCount?: number;
  /** The effective coefficient; with a groove angle, the plain one. */
  readonly friction?: number;
  readonly grooveAngle?: number;
  readonly massPerLength?: number;
}

export type Drive = Duty<DriveOptions>;

/** The effective friction in a groove, from Gates by way of Shigley, section 17-3. */
export const GROOVE_FRICTION = 0.5123;
/** On a flat pulley: our fit to the V-flat column of Shigley's table 17-13. */
export const FLAT_FRICTION = 0.29;
/** The durability constants of Shigley's table 17-17 hold between these numbers of passes. */
export const PASSES = { least: 1e8, most: 1e9 };

/** Everything about a two-pulley open drive. Forces are for one belt, except the shaft load. Source: Shigley, section 17-3. */
export function analyzeDrive(drive: Drive) {
  const { power, speed, smallDiameter, largeDiameter, serviceFactor, method, options } = drive;
  const capacity = beltCapacity(drive);
  const { beltPower, center } = capacity;
  const needed = beltsNeeded(drive, beltPower);
  const beltCount = options.beltCount ?? needed.wholeBelts;
  const beltSpeed = rimSpeed(smallDiameter, speed);
  const wrapAngle = wrapAngleOf(drive, center);

  const carried = { design: needed.designPower / beltCount, nominal: power / beltCount, rated: beltPower };
  const netTension = forceOfPower(carried[options.tensionPower], beltSpeed);
  const massPerLength = options.massPerLength ?? drive.belt.section.massPerLength;
  const centrifugalTension = equation.centrifugalTension(massPerLength, beltSpeed);
  const tensionRatio = slipRatio(options, wrapAngle);
  const tightTension = equation.leastTightTension(netTension, tensionRatio, centrifugalTension);
  const spans = equation.spanTensions(tightTension, netTension, centrifugalTension);
  const fatigue = bendingFatigue(drive.belt.section, drive, tightTension);

  return {
    ...capacity,
    ...needed,
    ...spans,
    ...fatigue,
    method,
    smallDiameter,
    largeDiameter,
    minPulley: minDiameter(drive.belt.section, method),
    // The rims stand a belt's height outside the pitch circles, between them.
    minCenter: touchingCenter(drive) + drive.belt.section.height,
    designFactor: options.designFactor,
    largeSpeed: speed / capacity.speedRatio,
    beltSpeed,
    wrapAngle,
    beltCount,
    safetyFactor: (beltPower * beltCount) / (power * serviceFactor),
    designTorque: torqueOf(needed.designPower, speed),
    centrifugalTension,
    tensionRatio,
    netTension,
    shaftLoad: beltCount * equation.shaftLoad(spans, wrapAngle),
    life: (Math.min(fatigue.passes, PASSES.most) * capacity.pitchLength) / (3.6e6 * beltSpeed),
    lifeBasis: isAbove(fatigue.passes, PASSES.most) ? "minimum" : "estimate",
  };
}

export type DriveAnalysis = ReturnType<typeof analyzeDrive>;

/** The tension ratio at which the belt slips: in the grooves, or on a flat large pulley if that comes first. */
function slipRatio({ friction, grooveAngle, pulleys }: DriveOptions, wrapAngle: number): number {
  let [inGroove, onFlat] = [friction ?? GROOVE_FRICTION, FLAT_FRICTION];
  if (grooveAngle !== undefined) {
    if (friction === undefined) {
      throw impossible(
        t(
          "give the option friction too, as the plain coefficient without the wedge effect.",
          "informe também a opção friction, com o coeficiente simples, sem o efeito de cunha.",
        ),
        "grooveAngle",
      );
    }
    [inGroove, onFlat] = [equation.wedgedFriction(friction, grooveAngle), friction];
  }
  const ratio = equation.tensionRatio(inGroove, wrapAngle);
  return pulleys === "v-flat" ? Math.min(ratio, equation.tensionRatio(onFlat, 360 - wrapAngle)) : ratio;
}

/** Each pass brings two peaks, T = F₁ + Kb/d, and Np = 1 / ((T₁/K)^b + (T₂/K)^b). Source: Shigley, equation 17-27. */
function bendingFatigue(section: Section, { smallDiameter, largeDiameter }: Drive, tightTension: number) {
  const { bendingConstant, durabilityForce: K, durabilityExponent: b } = section;
  const bendingSmall = (1000 * bendingConstant) / smallDiameter;
  const bendingLarge = (1000 * bendingConstant) / largeDiameter;
  const [peakSmall, peakLarge] = [tightTension + bendingSmall, tightTension + bendingLarge];
  return {
    bendingSmall,
    bendingLarge,
    peakSmall,
    peakLarge,
    passes: 1 / ((peakSmall / K) ** b + (peakLarge / K) ** b),
  };
}

// The capacities of a ball screw under its duty. Source: THK General Catalog, "Selecting a ball screw".
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { powerOfForce } from "../drives/power";
import type { Mounting } from "../mountings";
import { travelError } from "./ball-catalog";
import * as screw from "./ball-screw";
import * as thread from "./thread-friction";

export interface Nut {
  readonly lead: number;
  readonly ballCircleDiameter: number;
  readonly rootDiameter: number;
  readonly dynamicRating: number;
  readonly staticRating: number;
  /** The most that speed times ball circle may be, in mm·rpm. */
  readonly dnLimit: number;
}

export interface AxisDuty {
  readonly maxLoad: number;
  readonly meanLoad: number;
  /** The peak, in m/s. */
  readonly linearSpeed: number;
  readonly length: number;
  readonly minLife: number;
  readonly options: {
    readonly meanLinearSpeed?: number;
    readonly serviceFactor: number;
    readonly minStaticSafety: number;
    readonly mounting: Mounting;
    readonly bucklingMounting?: Mounting;
    readonly friction: number;
    readonly efficiency?: number;
    readonly grade: string;
  };
}

export function checkBallScrew(nut: Nut, duty: AxisDuty) {
  checkMeans(duty);
  checkNut(nut);
  const { lead, ballCircleDiameter, rootDiameter, dynamicRating } = nut;
  const { maxLoad, meanLoad, linearSpeed, length, minLife, options } = duty;
  const { mounting, bucklingMounting = mounting, meanLinearSpeed = linearSpeed, serviceFactor } = options;
  const mean = { meanLoad, meanSpeed: screw.screwSpeed(meanLinearSpeed, lead), serviceFactor };
  const leadAngle = thread.leadAngle(lead, ballCircleDiameter);
  const efficiency = options.efficiency ?? rollingEfficiency(leadAngle, options.friction);
  const figures = {
    maxSpeed: screw.screwSpeed(linearSpeed, lead),
    meanSpeed: mean.meanSpeed,
    bucklingLoad: screw.bucklingLoad({ rootDiameter, length, mounting: bucklingMounting }),
    allowableLoad: screw.allowableLoad(rootDiameter),
    staticSafety: nut.staticRating / maxLoad,
    criticalSpeed: screw.criticalSpeed({ rootDiameter, length, mounting }),
    dnSpeed: nut.dnLimit / ballCircleDiameter,
    requiredRevolutions: 60 * mean.meanSpeed * minLife,
    requiredRating: screw.neededRating(minLife, mean),
    dynamicRating,
    life: screw.screwLife(dynamicRating, mean),
    leadAngle,
    efficiency,
    torque: screw.drivingTorque(maxLoad, lead, efficiency),
    power: powerOfForce(maxLoad, linearSpeed) / efficiency,
    travelError: travelError(options.grade, length),
  };
  const speedLimit = Math.min(figures.criticalSpeed, figures.dnSpeed);
  return { ...figures, speedLimit, maxLoad, minLife, minStaticSafety: options.minStaticSafety };
}

export type BallScrewFigures = ReturnType<typeof checkBallScrew>;

/** That of a thread with the rolling friction, in place of the catalog's chart. */
function rollingEfficiency(leadAngle: number, friction: number): number {
  const incline = { leadAngle, frictionAngle: thread.frictionAngle(friction) };
  if (!thread.jams(incline)) return thread.threadEfficiency(incline);
  throw impossible(
    t(
      en`no torque drives a lead angle of ${leadAngle}°; check the lead and the ball circle.`,
      pt`nenhum torque aciona um ângulo de hélice de ${leadAngle}°; confira o avanço e o círculo das esferas.`,
    ),
    "nut",
  );
}

export function checkMeans({ maxLoad, meanLoad, linearSpeed, options: { meanLinearSpeed = 0 } }: AxisDuty): void {
  const reason = t("a mean cannot be above its peak.", "a média não pode superar o pico.");
  if (isAbove(meanLoad, maxLoad)) throw impossible(reason, "meanLoad", "maxLoad");
  if (isAbove(meanLinearSpeed, linearSpeed)) throw impossible(reason, "meanLinearSpeed", "linearSpeed");
}

function checkNut({ rootDiameter, ballCircleDiameter }: Nut): void {
  if (!isAbove(rootDiameter, ballCircleDiameter)) return;
  throw impossible(
    t(
      en`root_diameter is ${rootDiameter} mm; it must lie inside the ball circle of ${ballCircleDiameter} mm.`,
      pt`root_diameter é ${rootDiameter} mm; deve ficar dentro do círculo das esferas, de ${ballCircleDiameter} mm.`,
    ),
    "nut",
  );
}

// The checks of a ball screw, and the search of the catalog. Source: THK General Catalog, "Selecting a ball screw".
import { judge } from "../../common/check";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove, isOn } from "../../common/tolerance";
import { powerOfForce } from "../drives/power";
import type { Mounting } from "../mountings";
import { commonest, rankBy } from "../numerics/ranking";
import { listed } from "../table";
import { ballScrews, travelError } from "./ball-catalog";
import * as screw from "./ball-screw";
import { BALL_SCREW_CHECKS } from "./checks";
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

function checkMeans({ maxLoad, meanLoad, linearSpeed, options: { meanLinearSpeed = 0 } }: AxisDuty): void {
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

export interface ScrewSearch extends AxisDuty {
  readonly motorSpeed?: number;
  readonly options: AxisDuty["options"] & { readonly lead?: number; readonly maxRows: number };
}

/** The catalog screws that pass, by rising lead, which is rising torque; then by diameter and rating. */
export function selectBallScrews(search: ScrewSearch) {
  const { motorSpeed = Infinity, options } = search;
  checkMeans(search);
  const trials = screwsOfLead(options.lead).map((nut) => {
    const check = checkBallScrew(nut, search);
    const faults = judge(BALL_SCREW_CHECKS, check).warnings.map(({ code }) => code);
    if (isAbove(check.maxSpeed, motorSpeed)) faults.push("motor_speed");
    return { ...nut, ...check, faults };
  });
  const passing = trials.filter(({ faults }) => faults.length === 0);
  if (passing.length === 0) {
    const fault = listed(commonest(trials.flatMap(({ faults }) => faults)));
    throw uncovered(
      t(
        en`no catalog screw passes; most fail on ${fault}.`,
        pt`nenhum fuso do catálogo atende; a maioria falha em ${fault}.`,
      ),
      "maxLoad",
      "linearSpeed",
      "minLife",
      "lead",
    );
  }
  return rankBy(
    passing,
    ({ lead }) => lead,
    ({ diameter }) => diameter,
    ({ dynamicRating }) => dynamicRating,
  ).slice(0, options.maxRows);
}

function screwsOfLead(lead: number | undefined) {
  const screws = ballScrews().filter((candidate) => lead === undefined || isOn(lead, candidate.lead));
  if (screws.length > 0) return screws;
  const leads = [...new Set(ballScrews().map((candidate) => candidate.lead))].sort((a, b) => a - b);
  throw uncovered(t(en`the catalog's leads are ${leads} mm.`, pt`os avanços do catálogo são ${leads} mm.`), "lead");
}

// The checks of a ball screw, and the search of the catalog. Source: THK General Catalog, "Selecting a ball screw".
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove, isBelow, isOn } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import { powerOfForce } from "../drives/power";
import { commonest, rankBy } from "../numerics/ranking";
import { listed } from "../table";
import { ballScrews, travelError } from "./ball-catalog";
import * as screw from "./ball-screw";
import type { Mounting } from "../mountings";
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
  return { ...figures, ...judge(duty, figures) };
}

type Capacities = Record<
  "maxSpeed" | "bucklingLoad" | "allowableLoad" | "staticSafety" | "criticalSpeed" | "dnSpeed" | "life",
  number
>;

function judge({ maxLoad, minLife, options: { minStaticSafety } }: AxisDuty, capacities: Capacities) {
  const { maxSpeed, bucklingLoad, allowableLoad, staticSafety, life } = capacities;
  const speedLimit = Math.min(capacities.criticalSpeed, capacities.dnSpeed);
  const faults = {
    buckling_check:
      isAbove(maxLoad, bucklingLoad) &&
      t(
        en`The load, ${maxLoad} N, is above the ${bucklingLoad} N allowed against buckling.`,
        pt`A carga, de ${maxLoad} N, supera os ${bucklingLoad} N admitidos contra a flambagem.`,
      ),
    stress_check:
      isAbove(maxLoad, allowableLoad) &&
      t(
        en`The load, ${maxLoad} N, is above the ${allowableLoad} N that the root section can carry.`,
        pt`A carga, de ${maxLoad} N, supera os ${allowableLoad} N que a seção do núcleo suporta.`,
      ),
    static_check:
      isBelow(staticSafety, minStaticSafety) &&
      t(
        en`The static safety factor, ${staticSafety}, is under the ${minStaticSafety} asked.`,
        pt`O fator de segurança estático, ${staticSafety}, é menor que o pedido, ${minStaticSafety}.`,
      ),
    speed_check:
      isAbove(maxSpeed, speedLimit) &&
      t(
        en`The screw turns at ${maxSpeed} rpm, above its limit of ${speedLimit} rpm.`,
        pt`O fuso gira a ${maxSpeed} rpm, acima do seu limite de ${speedLimit} rpm.`,
      ),
    life_check:
      isBelow(life, minLife) &&
      t(
        en`The life, ${life} h, is under the ${minLife} h asked.`,
        pt`A vida, de ${life} h, é menor que as ${minLife} h pedidas.`,
      ),
  };
  const failed = warnings(faults);
  return {
    bucklingCheck: !faults.buckling_check,
    stressCheck: !faults.stress_check,
    staticCheck: !faults.static_check,
    speedCheck: !faults.speed_check,
    lifeCheck: !faults.life_check,
    verdict: failed.length === 0,
    warnings: failed,
  };
}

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
    const faults: string[] = check.warnings.map(({ code }) => code);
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

// The steps that the rope sheets share.
import { GRAVITY } from "../../common/constants";
import { t } from "../../common/text";
import { PASSENGER_ELEVATOR, TWO_ROPE_DUTIES } from "../../core/ropes/duties";
import { inShigley } from "../../core/sources";
import { ropeData } from "../../functions/ropes/look-ups";
import { ropeStretch } from "../../functions/ropes/steps";
import { lookUp } from "../parts";
import { sheetOf } from "../sheet-of";
import { hoist } from "./inputs";

const data = sheetOf(ropeData);
const stretch = sheetOf(ropeStretch);

export const SHIGLEY = inShigley("§17-6");
export const CEFET = { source: "CEFET-RJ" };
const TABLES = { source: "ROPE_DATA" };

/** For a report that is given no count. */
export const ONE_ROPE = { figures: { count_check: "min_count=1" } };
export const COUNTED_ROPES = { figures: { count_check: "count>=min_count" } };

/** The tables have no wire data for an aircraft cable. */
const ifTabled = (formula: string) => `IF(COUNTIF(data_keys,"modulus")=0,"—",${formula})`;

export const ropeSteps = [
  data.report("data", "rope,diameter"),
  data.reported("data", "breaking_force", "Fu", TABLES),
  data.step("metal_area", "Am", ifTabled(lookUp("data", "metal_area")), TABLES),
  data.step("modulus", "Er", ifTabled(lookUp("data", "modulus")), TABLES),
];

export const weightSteps = [
  data.reported("data", "mass_per_length", "m", TABLES),
  hoist.step("rope_weight", "w", `mass_per_length*${GRAVITY}*length/1000`),
];

export const wireSteps = [
  data.reported("data", "wire_diameter", "dw", TABLES),
  data.reported("data", "wire_strength", "Su", TABLES),
  data.reported("data", "min_sheave", "Dmin", TABLES),
  hoist.step(
    "required_sheave",
    "Dreq",
    `IF(duty="${PASSENGER_ELEVATOR.duty}",MAX(min_sheave,${PASSENGER_ELEVATOR.sheaveRatio}*diameter),min_sheave)`,
    { source: "EN 81" },
  ),
];

export const tensionUnder = (carried: string) => `(${carried}+rope_weight)*(1+ABS(acceleration)/${GRAVITY})`;
export const efficiencyOn = (sheave: string) => `ROPE_BEND_EFFICIENCY(${sheave}/diameter)`;
export const bendingLoadOn = (sheave: string) => `modulus*wire_diameter*metal_area/${sheave}`;
export const fatigueLoadOn = (sheave: string) => `pressure_ratio*wire_strength*diameter*${sheave}/2`;

/** The lesser of two rules: the bend's efficiency, and Shigley's bending load. */
export const staticOf = (efficiency: string, bendingLoad: string, tension: string) =>
  `MIN(${efficiency}*breaking_force,breaking_force-${bendingLoad})/${tension}`;

/** What the duty requires. */
export const dutySteps = [
  hoist.reported("hoist", "min_static_safety", "ns,min", { source: "ROPE_MIN_FACTOR" }),
  hoist.step("min_count", "nmin", `IF(OR(${TWO_ROPE_DUTIES.map((duty) => `duty="${duty}"`).join(",")}),2,1)`, {
    digits: 0,
    source: "EN 81",
  }),
];

export const pressureRatio = hoist.reported("hoist", "pressure_ratio", "p/Su", { digits: 5 });

export const pressureSteps = [
  hoist.step("pressure", "p", "2*tension/(diameter*sheave)"),
  hoist.reported("hoist", "max_pressure", "pmax", {
    label: t("Pressure allowed on cast steel", "Pressão admissível no aço fundido"),
  }),
];

/** From `tension` and `sheave` to both safety factors. `deducted` is what bending takes off the fatigue load. */
export const safetySteps = (deducted = "bending_load") => [
  hoist.step("bend_efficiency", "ηb", efficiencyOn("sheave"), CEFET),
  hoist.step("bending_load", "Fb", bendingLoadOn("sheave")),
  hoist.step("static_safety", "ns", staticOf("bend_efficiency", "bending_load", "tension")),
  ...dutySteps,
  pressureRatio,
  hoist.step("fatigue_load", "Ff", fatigueLoadOn("sheave")),
  hoist.step("fatigue_safety", "nf", `(fatigue_load-${deducted})/tension`),
  ...pressureSteps,
];

const ifMetal = (formula: string) => `IF(ISNUMBER(metal_area),${formula},"—")`;
export const stretchOf = (carried: string, key: string) =>
  ifMetal(lookUp(`ROPE_STRETCH(rope,diameter,${carried},length)`, key));

export const stretchSteps = (carried: string) => [
  stretch.step("stiffness", "k", ifMetal("modulus*metal_area/length"), {
    twin: stretchOf(carried, "stiffness"),
  }),
  stretch.step("elastic_stretch", "δ", ifMetal(`(${carried}+rope_weight/2)/stiffness`)),
];

export const fatigueCrossCheck = { result: "fatigue_safety", call: lookUp("hoist", "fatigue_safety") };

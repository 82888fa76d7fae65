// The steps that the rope sheets share.
import { FOOT, FOOT_PER_MINUTE, GRAVITY } from "../../common/constants";
import { t } from "../../common/text";
import { PASSENGER_ELEVATOR, TWO_ROPE_DUTIES, TWO_ROPE_FACTOR, highestFactor } from "../../core/ropes/duties";
import { bendEfficiency, duties } from "../../core/ropes/tables";
import { inShigley } from "../../core/sources";
import { ropeData } from "../../functions/ropes/look-ups";
import { ropeStretch } from "../../functions/ropes/steps";
import { lookUp, step } from "../parts";
import { sheetOf } from "../sheet-of";
import { rowsOf } from "../tabled";
import { hoist } from "./inputs";

const data = sheetOf(ropeData);
const stretch = sheetOf(ropeStretch);

export const SHIGLEY = inShigley("§17-6");
export const CEFET = { source: "CEFET-RJ" };
const TABLES = { source: "ROPE_DATA" };

const IS_FOR_PASSENGERS = `duty="${PASSENGER_ELEVATOR.duty}"`;
export const minDiameterOr = (otherwise: string) =>
  `IF(${IS_FOR_PASSENGERS},${PASSENGER_ELEVATOR.diameter},${otherwise})`;
const MIN_DIAMETER = minDiameterOr('""');

/** For a report that is given no count. */
export const ONE_ROPE = { figures: { count_check: "min_count=1", min_diameter: MIN_DIAMETER } };
export const COUNTED_ROPES = { figures: { count_check: "count>=min_count", min_diameter: MIN_DIAMETER } };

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
    `IF(${IS_FOR_PASSENGERS},MAX(min_sheave,${PASSENGER_ELEVATOR.sheaveRatio}*diameter),min_sheave)`,
    { source: "EN 81" },
  ),
];

export const tensionUnder = (carried: string, weight = "rope_weight") =>
  `(${carried}+${weight})*(1+ABS(acceleration)/${GRAVITY})`;
export const efficiencyRows = rowsOf("bent", bendEfficiency, { take: (row) => row });
export const efficiencyOn = (sheave: string) =>
  `LINEAR(MIN(${sheave}/diameter,MAX(bent_ratio)),bent_ratio,bent_efficiency)`;
export const bendingLoadOn = (sheave: string) => `modulus*wire_diameter*metal_area/${sheave}`;
export const fatigueLoadOn = (sheave: string) => `pressure_ratio*wire_strength*diameter*${sheave}/2`;

/** The lesser of two rules: the bend's efficiency, and Shigley's bending load. */
export const staticOf = (efficiency: string, bendingLoad: string, tension: string) =>
  `MIN(${efficiency}*breaking_force,breaking_force-${bendingLoad})/${tension}`;

const MOST_SEVERE = "MAX(duties_factor)";
export const AT_GIVEN_SPEED = {
  factor: `IF(speed="",${MOST_SEVERE},UP_TO(speed,duties_speed,duties_factor))`,
  twin: 'IF(speed="",ROPE_MIN_FACTOR(duty,,length),ROPE_MIN_FACTOR(duty,speed,length))',
};
const AT_ANY_SPEED = { factor: MOST_SEVERE, twin: "ROPE_MIN_FACTOR(duty,,length)" };

/** What the duty requires. Its rows go by speed or else by length. */
export const dutySteps = (bySpeed = AT_ANY_SPEED) => [
  rowsOf("duties", duties, {
    take: (row) => ({
      duty: row.id,
      speed: row.max_speed_ft_min && FOOT_PER_MINUTE * row.max_speed_ft_min,
      length: row.max_length_ft && FOOT * row.max_length_ft,
      factor: highestFactor(row),
    }),
    where: { duty: "duty" },
  }),
  step(
    "duty_factor",
    "nd",
    t("Static factor listed for the duty", "Fator estático tabelado para a aplicação"),
    "",
    `IF(COUNT(duties_speed)>0,${bySpeed.factor},UP_TO(length,duties_length,duties_factor))`,
    { source: "ROPE_MIN_FACTOR", twin: bySpeed.twin },
  ),
  hoist.step("min_count", "nmin", `IF(OR(${TWO_ROPE_DUTIES.map((duty) => `duty="${duty}"`).join(",")}),2,1)`, {
    digits: 0,
    source: "EN 81",
  }),
];

export const requiredOf = (count: string) =>
  `IF(AND(${IS_FOR_PASSENGERS},${count}=2),MAX(duty_factor,${TWO_ROPE_FACTOR}),duty_factor)`;

/** Without a count, of one rope. */
export const minStaticSafety = (count?: string) =>
  hoist.step("min_static_safety", "ns,min", count ? requiredOf(count) : "duty_factor", {
    source: "ROPE_MIN_FACTOR",
  });

/** A token load on a meter of the rope, for the figures of the part that no load changes and ROPE_DATA lacks. */
export const sampleReport = (...options: string[]) =>
  hoist.report("sample", ['rope,diameter,1,1000,0,"minimum",1', ...options].join(","), {
    isAside: true,
    isQuiet: true,
  });

export const pressureRatio = (report: string) => hoist.reported(report, "pressure_ratio", "p/Su", { digits: 5 });
export const maxPressure = (report: string) =>
  hoist.reported(report, "max_pressure", "pmax", {
    label: t("Pressure allowed on cast steel", "Pressão admissível no aço fundido"),
  });

export const pressureOn = (sheave: string, tension: string) => `2*${tension}/(diameter*${sheave})`;
export const pressure = hoist.step("pressure", "p", pressureOn("sheave", "tension"));

/** From `tension` and `sheave` to both safety factors. `deducted` is what bending takes off the fatigue load. */
export const safetySteps = ({ count, deducted = "bending_load" }: { count?: string; deducted?: string }) => [
  efficiencyRows,
  hoist.step("bend_efficiency", "ηb", efficiencyOn("sheave"), CEFET),
  hoist.step("bending_load", "Fb", bendingLoadOn("sheave")),
  hoist.step("static_safety", "ns", staticOf("bend_efficiency", "bending_load", "tension")),
  ...dutySteps(),
  minStaticSafety(count),
  hoist.step("fatigue_load", "Ff", fatigueLoadOn("sheave")),
  hoist.step("fatigue_safety", "nf", `(fatigue_load-${deducted})/tension`),
  pressure,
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

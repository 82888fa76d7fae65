// The inputs, steps and checks that the rope sheets share.
import { GRAVITY } from "../../common/constants";
import { t } from "../../common/text";
import {
  ANY_SIGN,
  atLeast,
  atMost,
  lookUp,
  measure,
  report,
  reportPasses,
  reported,
  step,
  suggestionsOf,
  text,
  word,
  wordsOf,
} from "../parts";
import type { MeasureInput } from "../template";

export const SHIGLEY = "Shigley, 17-6";
export const FORCE = { digits: 0 };
export const FACTOR = { digits: 2 };
const TABLES = { source: "ROPE_DATA" };

export const LABELS = {
  diameter: t("Diameter of the rope", "Diâmetro do cabo"),
  sheave: t("Diameter of the sheave", "Diâmetro da polia"),
  ropes: t("Number of ropes", "Número de cabos"),
  tension: t("Tension in one rope", "Tração em um cabo"),
  efficiency: t("Share of the strength left in the bend", "Parcela da resistência que resta na curva"),
  bendingLoad: t("Load equivalent to the bending", "Carga equivalente à flexão"),
  fatigueLoad: t("Load allowed in fatigue", "Carga admissível à fadiga"),
  staticSafety: t("Static safety factor", "Fator de segurança estático"),
  fatigueSafety: t("Fatigue safety factor", "Fator de segurança à fadiga"),
  least: t("Least allowed", "Mínimo admitido"),
};

type Value = MeasureInput["value"];

export const rope = (value: string) =>
  text("rope", t("Rope", "Cabo"), value, { suggestions: suggestionsOf("ROPE_HOIST", "rope") });
export const diameter = (value: Value) => measure("diameter", "d", LABELS.diameter, "length", value);
export const load = (value: Value) => measure("load", "W", t("Load", "Carga"), "force", value);
export const length = (value: Value) =>
  measure("length", "l", t("Longest hanging length", "Maior comprimento suspenso"), "length", value, { min: 1000 });
export const acceleration = (value: Value) =>
  measure("acceleration", "a", t("Acceleration", "Aceleração"), "acceleration", value, ANY_SIGN);
export const duty = (value: string) => word("duty", t("Duty", "Serviço"), wordsOf("ROPE_MIN_FACTOR", "duty"), value);

export const speed = (value: Value) =>
  measure("speed", "v", t("Speed", "Velocidade"), "linearSpeed", value, {
    optional: true,
    hint: t("Optional; if empty, the most severe", "Opcional; se vazia, a mais severa"),
  });

export const minFatigueSafety = measure(
  "min_fatigue_safety",
  "nf,min",
  t("Required factor in fatigue", "Fator exigido à fadiga"),
  "ratio",
  1.5,
  { min: 1 },
);

export const data = report("data", "ROPE_DATA(rope,diameter)");

export const ropeSteps = [
  data,
  reported(data, "breaking_force", "Fu", { ...TABLES, ...FORCE }),
  reported(data, "mass_per_length", "m", TABLES),
];

export const ropeWeight = step(
  "rope_weight",
  "w",
  t("Weight of one hanging rope", "Peso de um cabo suspenso"),
  "N",
  `mass_per_length*${GRAVITY}*length/1000`,
  FORCE,
);

export const wireSteps = [
  reported(data, "metal_area", "Am", { ...TABLES, digits: 1 }),
  reported(data, "wire_diameter", "dw", TABLES),
  reported(data, "modulus", "Er", { ...TABLES, digits: 0 }),
  reported(data, "wire_strength", "Su", { ...TABLES, digits: 0 }),
  reported(data, "min_sheave", "Dmin", { ...TABLES, digits: 0 }),
];

export const tensionUnder = (carried: string) => `(${carried}+rope_weight)*(1+ABS(acceleration)/${GRAVITY})`;
export const efficiencyOn = (sheave: string) => `ROPE_BEND_EFFICIENCY(${sheave}/diameter)`;
export const bendingLoadOn = (sheave: string) => `modulus*wire_diameter*metal_area/${sheave}`;
export const fatigueLoadOn = (sheave: string) => `pressure_ratio*wire_strength*diameter*${sheave}/2`;

/** The lesser of two rules: the bend's efficiency, and Shigley's bending load. */
export const staticOf = (efficiency: string, bendingLoad: string, tension: string) =>
  `MIN(${efficiency}*breaking_force,breaking_force-${bendingLoad})/${tension}`;

export const minStaticSafety = step(
  "min_static_safety",
  "ns,min",
  t("Static factor that the duty requires", "Fator estático exigido pelo serviço"),
  "",
  lookUp("hoist", "min_static_safety"),
  { ...FACTOR, source: "ROPE_MIN_FACTOR" },
);

export const pressureRatio = step(
  "pressure_ratio",
  "p/Su",
  t("Pressure ratio for the life wanted", "Razão de pressão para a vida desejada"),
  "",
  lookUp("hoist", "pressure_ratio"),
  { digits: 5 },
);

export const pressureSteps = [
  step("pressure", "p", t("Pressure in the groove", "Pressão no canal"), "MPa", "2*tension/(diameter*sheave)", FACTOR),
  step(
    "max_pressure",
    "pmax",
    t("Pressure allowed on cast steel", "Pressão admissível no aço fundido"),
    "MPa",
    lookUp("hoist", "max_pressure"),
    FACTOR,
  ),
];

/** From `tension` and `sheave` to both safety factors. `deducted` is what bending takes off the fatigue load. */
export const safetySteps = (deducted = "bending_load") => [
  step("bend_efficiency", "ηb", LABELS.efficiency, "", efficiencyOn("sheave"), { source: "CEFET-RJ" }),
  step("bending_load", "Fb", LABELS.bendingLoad, "N", bendingLoadOn("sheave"), FORCE),
  step("static_safety", "ns", LABELS.staticSafety, "", staticOf("bend_efficiency", "bending_load", "tension"), FACTOR),
  minStaticSafety,
  pressureRatio,
  step("fatigue_load", "Ff", LABELS.fatigueLoad, "N", fatigueLoadOn("sheave"), FORCE),
  step("fatigue_safety", "nf", LABELS.fatigueSafety, "", `(fatigue_load-${deducted})/tension`, FACTOR),
  ...pressureSteps,
];

export const stretchSteps = (carried: string) => [
  step("stiffness", "k", t("Stiffness of one rope", "Rigidez de um cabo"), "N/mm", "modulus*metal_area/length", {
    digits: 1,
    twin: lookUp(`ROPE_STRETCH(rope,diameter,${carried},length)`, "stiffness"),
  }),
  step(
    "elastic_stretch",
    "δ",
    t("Elastic stretch", "Alongamento elástico"),
    "mm",
    `(${carried}+rope_weight/2)/stiffness`,
    { digits: 1 },
  ),
];

export const staticCheck = atLeast(LABELS.staticSafety, "static_safety", "min_static_safety", "", 2);

export const hoistChecks = [
  staticCheck,
  atLeast(LABELS.fatigueSafety, "fatigue_safety", "min_fatigue_safety", "", 2),
  atLeast(LABELS.sheave, "sheave", "min_sheave", "mm", 0),
  atMost(t("Pressure in the groove", "Pressão no canal"), "pressure", "max_pressure", "MPa", 2),
  reportPasses("hoist"),
];

export const fatigueCrossCheck = { result: "fatigue_safety", call: lookUp("hoist", "fatigue_safety") };

export const BEDDING_NOTE = t(
  "A new rope also beds in for good, by roughly 2 to 4 % of its length. A rope is retired by inspection, to ISO 4309.",
  "Um cabo novo ainda se assenta em definitivo, em cerca de 2 a 4 % do comprimento. O descarte se dá por inspeção, pela ISO 4309.",
);

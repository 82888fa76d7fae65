// The inputs that the fatigue sheets share, and the options range that passes them on.
import { t } from "../../common/text";
import { LEAST_SAFETY } from "../../core/fatigue/criteria";
import { fatigueCheck } from "../../functions/fatigue/design";
import { fatigueBasquin } from "../../functions/fatigue/life";
import { fatigueMarin } from "../../functions/fatigue/limit";
import { fatigueKt } from "../../functions/fatigue/notches";
import { measure, passing, settings, whileExample, type InputRules } from "../parts";
import { sheetOf } from "../sheet-of";
import type { MeasureInput } from "../template";
import { materialSteps } from "./material";

export const part = sheetOf(fatigueCheck);
export const marin = sheetOf(fatigueMarin);
export const snLine = sheetOf(fatigueBasquin);
const notch = sheetOf(fatigueKt);

export const material = (example: string) =>
  part.choice("material", example, {
    hint: t("A name from the list, or σr, as 580 MPa", "Um nome da lista, ou σr, como 580 MPa"),
  });

export const method = part.choice("method", "norton");

interface Strengths {
  readonly family?: string;
  readonly yieldStrength?: number;
  readonly sn?: number;
}

const OVER_TABLE = { optional: true, hint: t("Optional; replaces the table's", "Opcional; substitui o da tabela") };
export const OVER_COMPUTED = {
  optional: true,
  hint: t("Optional; replaces the computed one", "Opcional; substitui o calculado"),
};

const ofExample = (figure: number | undefined, material: string, family: string) =>
  figure === undefined ? null : whileExample(figure, { material, family });

export const givenYield = (example: MeasureInput["value"], symbol = "σe") =>
  part.input("yield_strength", symbol, example, { name: "given_yield", ...OVER_TABLE });

export const materialInputs = (name: string, { family = "steel", yieldStrength, sn }: Strengths = {}) => [
  material(name),
  part.choice("family", family, { hint: t("For a material given by its σr", "Para um material dado pelo σr") }),
  givenYield(ofExample(yieldStrength, name, family)),
  part.input("sn", "Sn", ofExample(sn, name, family), { name: "given_sn", ...OVER_TABLE }),
  method,
];

/** The options of `materialInputs` and any others, and what is said of a material that they refuse. */
export const options = (others: Readonly<Record<string, string>> = {}) => [
  settings("options", { method: "method", family: "family", yield_strength: "given_yield", sn: "given_sn", ...others }),
  settings("kind", passing("method", "family")),
  ...materialSteps(["given_yield", "given_sn"], "kind"),
];

export const surfaceInputs = (finish: string, reliability: number) => [
  marin.choice("finish", finish),
  marin.input("reliability", "R", reliability, { min: 0.5 }),
];

/** More than peening or rolling gives, so a greater factor is a slip. */
const GREATEST_GAIN = 3;

export const conditionInputs = (finish: string, reliability: number, other: number, temperature = 20) => [
  ...surfaceInputs(finish, reliability),
  marin.input("temperature", "θ", temperature),
  marin.input("other_factor", "Cdiv", other, {
    max: GREATEST_GAIN,
    hint: t("Corrosion, plating, peening, shock", "Corrosão, revestimento, jateamento, choque"),
  }),
];

/** The arguments of FATIGUE_SNREAL after the loading. */
export const CONDITIONS = "finish,reliability,temperature,other_factor,options";

export const criterionInputs = [
  part.choice("criterion", "soderberg", {
    only: ["goodman", "goodman line", "soderberg", "gerber", "asme elliptic", "morrow"],
  }),
  part.input("sigma_f", "σf", null, {
    hint: t("For Morrow; if empty, from the S-N line", "Para Morrow; se vazio, vem da reta S-N"),
  }),
];

export const minSafety = (example: number) => part.input("min_safety_factor", "nreq", example, { min: LEAST_SAFETY });

export const reversedForce = (example: string) =>
  measure("force", "Fa", t("Amplitude of the reversed force", "Amplitude da força alternada"), "force", example);

/** A step in a flat bar or a round shaft. */
export const notchInputs = (large: number, small: number, radius: number) => [
  notch.input("large", "D", large, { above: 0 }),
  notch.input("small", "d", small, { above: 0 }),
  notch.input("radius", "r", radius, { above: 0 }),
];

/** A shoulder whose size is yet to be found. */
export const shoulderInputs = (step: number, fillet: number, rules: InputRules = {}) => [
  measure("step_ratio", "D/d", t("Step of the shoulder", "Razão de diâmetros do ressalto"), "ratio", step, {
    above: 1,
    ...rules,
  }),
  measure("fillet_ratio", "r/d", t("Fillet over diameter", "Raio do filete sobre o diâmetro"), "ratio", fillet, rules),
];

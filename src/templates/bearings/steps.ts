// The steps that the bearing sheets share.
import { t } from "../../common/text";
import { LEAST_STATIC_SAFETY } from "../../core/bearings/limits";
import { MAY_BE_INFINITE, heading, step, stop } from "../parts";
import { bearing } from "./inputs";

export const ISO_281 = "ISO 281";
export const ISO_76 = { source: "ISO 76" };
export const SKF = { source: "SKF, Rolling bearings" };
/** The classic edition has rows of several makers, so a step says whose it is. */
export const CATALOG = { source: t("Catalog of the bearing", "Catálogo do rolamento") };

export const ENTRY = t("Entry in the catalog", "Item do catálogo");
export const RATINGS_SOURCE = t("Source of its ratings", "Fonte das capacidades");
export const LOAD_RATIO = t("Axial over radial load", "Carga axial sobre a radial");
export const LIFE_HEADING = heading(t("Life and static safety", "Vida e segurança estática"));

/** An edition that is typed after the designation wins over the drop-down. */
export const entryOf = (text: string) => `${text}&IF(ISNUMBER(FIND("@",${text})),"","@"&edition)`;
export const dataOf = (property: string, entry = "entry") => `BEARING_DATA(${entry},"${property}")`;
export const hoursOf = (revolutions: string) => `1E6*${revolutions}/(60*speed)`;

/** A figure that only some bearings have. */
export const ifListed = (formula: string) => `IFNA(${formula},"")`;

/** The catalog's limit, or its bound once the speed is past that. `factor` is that of a set, as "0.8*". */
export function speedLimit(speed: string, factor = ""): string {
  const [limit, bound] = ["max_speed", "speed_bound"].map((property) => factor + dataOf(property));
  return `IFNA(${limit},${ifListed(`IF(${speed}>${bound},${bound},"")`)})`;
}

export const entry = (formula: string) => step("entry", "", ENTRY, "", formula, CATALOG);
export const loadRatio = step(
  "load_ratio",
  "Fa/Fr",
  LOAD_RATIO,
  "",
  'IF(radial>0,axial/radial,"infinite")',
  MAY_BE_INFINITE,
);
export const exponent = (formula: string) => step("exponent", "p", t("Life exponent", "Expoente de vida"), "", formula);

export const leastStaticSafety = (formula: string | number) =>
  bearing.step("min_static_safety", "s₀min", String(formula), SKF);

/** From `entry` to the figures that its life and its checks need. */
export const ratingSteps = (figureOf = dataOf, speed = "speed") => [
  bearing.step("type", "", dataOf("type"), CATALOG),
  bearing.step("c", "C", figureOf("c"), { name: "dynamic_rating", ...CATALOG }),
  bearing.step("c0", "C₀", figureOf("c0"), { name: "static_rating", ...CATALOG }),
  step("ratings_source", "", RATINGS_SOURCE, "", dataOf("source"), CATALOG),
  exponent('IF(OR(type="cylindrical",type="needle",type="tapered",type="spherical"),10/3,3)'),
  bearing.step("max_speed", "nmax", speedLimit(speed), CATALOG),
  bearing.step("max_axial", "Famax", ifListed(`${dataOf("axial_fraction")}*static_rating`), SKF),
  leastStaticSafety(`IF(exponent=3,${LEAST_STATIC_SAFETY.ball},${LEAST_STATIC_SAFETY.roller})`),
];

/** For a sheet that has `GIVEN_RATINGS`. */
export const givenOrListed = (property: string) => `IF(given_${property}="",${dataOf(property)},given_${property})`;
export const GIVEN_OPTIONS = { c: "given_c", c0: "given_c0" };

export const bearingSteps = (figureOf = dataOf, speed = "speed") => [
  heading(t("The bearing", "O rolamento")),
  entry(entryOf("bearing")),
  ...ratingSteps(figureOf, speed),
];

export const needsLoad = stop(
  "radial+axial=0",
  t("Give a radial or an axial load above zero.", "Informe uma carga radial ou axial acima de zero."),
);

export const catalogLoad = (args = "entry,radial,axial") => bearing.step("load", "P", `BEARING_LOAD(${args})`);

/** From `load` to the basic rating life. */
export const lifeSteps = [
  bearing.step("l10", "L₁₀", "(dynamic_rating/load)^exponent", { name: "revolutions" }),
  bearing.step("l10h", "L₁₀h", hoursOf("revolutions"), { name: "rating_life" }),
];

/** For a report that is given no oil and no reliability. */
export const BASIC_LIFE = { figures: { life: "rating_life" } };

export const staticSteps = (staticLoad = "BEARING_STATIC_LOAD(entry,radial,axial)") => [
  bearing.step("static_load", "P₀", staticLoad, ISO_76),
  bearing.step("static_safety", "s₀", "static_rating/static_load", ISO_76),
];

export const neededRevolutions = step(
  "needed_revolutions",
  "L",
  t("Revolutions needed", "Rotações necessárias"),
  "10⁶ rev",
  "60*speed*min_life/1E6",
);

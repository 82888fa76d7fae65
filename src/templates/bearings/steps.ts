// The steps that the bearing sheets share.
import { t } from "../../common/text";
import { LEAST_STATIC_SAFETY } from "../../core/bearings/limits";
import { heading, step } from "../parts";
import { bearing } from "./inputs";

export const ISO_281 = "ISO 281";
export const ISO_76 = { source: "ISO 76" };
export const CATALOG = { source: t("SKF catalog", "Catálogo SKF") };

export const ENTRY = t("Entry in the catalog", "Item do catálogo");
export const LOAD_RATIO = t("Axial over radial load", "Carga axial sobre a radial");
export const LIFE_HEADING = heading(t("Life and static safety", "Vida e segurança estática"));

export const entryOf = (designation: string) => `${designation}&"@"&edition`;
export const dataOf = (property: string, entry = "entry") => `BEARING_DATA(${entry},"${property}")`;
export const hoursOf = (revolutions: string) => `1E6*${revolutions}/(60*speed)`;

/** A figure that only some bearings have. */
export const ifListed = (formula: string) => `IFNA(${formula},"")`;

export const entry = (designation: string) => step("entry", "", ENTRY, "", entryOf(designation), CATALOG);
export const loadRatio = step("load_ratio", "Fa/Fr", LOAD_RATIO, "", "axial/radial");
export const exponent = (formula: string) => step("exponent", "p", t("Life exponent", "Expoente de vida"), "", formula);

export const leastStaticSafety = (formula: string | number) =>
  bearing.step("min_static_safety", "s₀min", String(formula), CATALOG);

/** From `entry` to the figures that its life and its checks need. */
export const ratingSteps = [
  bearing.step("type", "", dataOf("type"), CATALOG),
  bearing.step("c", "C", dataOf("c"), { name: "dynamic_rating", ...CATALOG }),
  bearing.step("c0", "C₀", dataOf("c0"), { name: "static_rating", ...CATALOG }),
  exponent('IF(OR(type="cylindrical",type="needle",type="tapered",type="spherical"),10/3,3)'),
  bearing.step("max_speed", "nmax", ifListed(dataOf("max_speed")), CATALOG),
  bearing.step("max_axial", "Famax", ifListed(`${dataOf("axial_fraction")}*static_rating`), CATALOG),
  leastStaticSafety(`IF(exponent=3,${LEAST_STATIC_SAFETY.ball},${LEAST_STATIC_SAFETY.roller})`),
];

export const bearingSteps = [heading(t("The bearing", "O rolamento")), entry("bearing"), ...ratingSteps];

export const catalogLoad = bearing.step("load", "P", "BEARING_LOAD(entry,radial,axial)");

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

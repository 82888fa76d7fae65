// The inputs, steps, checks and notes that the bearing sheets share.
import { t } from "../../common/text";
import { atLeast, atMost, lookUp, measure, step, suggestionsOf, text, word, wordsOf } from "../parts";
import type { MeasureInput } from "../template";

export const ISO_281 = "ISO 281";
export const CATALOG = { source: t("SKF catalog", "Catálogo SKF") };
const ISO_76 = "ISO 76";

export const LABELS = {
  type: t("Type", "Tipo"),
  dynamicRating: t("Dynamic load rating", "Capacidade de carga dinâmica"),
  staticRating: t("Static load rating", "Capacidade de carga estática"),
  exponent: t("Life exponent", "Expoente de vida"),
  radial: t("Radial load", "Carga radial"),
  axial: t("Axial load", "Carga axial"),
  loadRatio: t("Axial over radial load", "Carga axial sobre a radial"),
  limitRatio: t("Limit of that ratio", "Limite dessa razão"),
  radialFactor: t("Radial factor", "Fator radial"),
  axialFactor: t("Axial factor", "Fator axial"),
  load: t("Equivalent dynamic load", "Carga dinâmica equivalente"),
  revolutions: t("Rating life in revolutions", "Vida nominal em rotações"),
  hours: t("Rating life in hours", "Vida nominal em horas"),
  life: t("Life", "Vida"),
  speed: t("Speed", "Rotação"),
  staticSafety: t("Static safety", "Segurança estática"),
};

export const MILLION_TURNS = "10⁶ rev";

export const bearing = (value: string, name = "bearing", label = t("Bearing", "Rolamento")) =>
  text(name, label, value, { suggestions: suggestionsOf("BEARING_CHECK", "bearing") });

export const edition = (value = "classic") =>
  word("edition", t("Edition of the catalog", "Edição do catálogo"), wordsOf("BEARING_CHECK", "method"), value, {
    hint: t("Take skf2018 for a new design", "Use skf2018 em projetos novos"),
  });

export const radial = (value: number) => measure("radial", "Fr", LABELS.radial, "force", value, { min: 0 });
export const axial = (value: number) => measure("axial", "Fa", LABELS.axial, "force", value, { min: 0 });
export const speed = (value: number | null) => measure("speed", "n", LABELS.speed, "rotationalSpeed", value);

export const minLife = (value: MeasureInput["value"]) =>
  measure("min_life", "Lreq", t("Required life", "Vida exigida"), "life", value);

export const entryOf = (designation: string, name = "entry") =>
  step(name, "", t("Entry in the catalog", "Item do catálogo"), "", `${designation}&"@"&edition`, CATALOG);

export const dataOf = (property: string, entry = "entry") => `BEARING_DATA(${entry},"${property}")`;

export const exponentOf = (type: string) =>
  `IF(OR(${type}="cylindrical",${type}="needle",${type}="tapered",${type}="spherical"),10/3,3)`;

export const hoursOf = (revolutions: string, speedName = "speed") => `1E6*${revolutions}/(60*${speedName})`;

/** From `entry` to the figures that its life needs. */
export const ratingSteps = [
  step("type", "", LABELS.type, "", dataOf("type"), CATALOG),
  step("dynamic_rating", "C", LABELS.dynamicRating, "N", dataOf("c"), { ...CATALOG, digits: 0 }),
  step("static_rating", "C₀", LABELS.staticRating, "N", dataOf("c0"), { ...CATALOG, digits: 0 }),
  step("exponent", "p", LABELS.exponent, "", exponentOf("type")),
];

export const speedLimit = step(
  "max_speed",
  "nmax",
  t("Limiting speed, where it is known", "Rotação-limite, quando conhecida"),
  "rpm",
  `IFNA(${dataOf("max_speed")},"")`,
  { ...CATALOG, digits: 0 },
);

/** From `load` to the basic rating life, on a sheet whose report is `check`. */
export const lifeSteps = [
  step("revolutions", "L₁₀", LABELS.revolutions, MILLION_TURNS, "(dynamic_rating/load)^exponent", { digits: 1 }),
  step("rating_life", "L₁₀h", LABELS.hours, "h", hoursOf("revolutions"), { digits: 0, twin: lookUp("check", "l10h") }),
];

export const staticSteps = (staticLoad = "BEARING_STATIC_LOAD(entry,radial,axial)") => [
  step("static_load", "P₀", t("Equivalent static load", "Carga estática equivalente"), "N", staticLoad, {
    digits: 0,
    source: ISO_76,
  }),
  step("static_safety", "s₀", LABELS.staticSafety, "", "static_rating/static_load", { digits: 2, source: ISO_76 }),
];

export const neededRevolutions = step(
  "needed_revolutions",
  "L",
  t("Revolutions needed", "Rotações necessárias"),
  MILLION_TURNS,
  "60*speed*min_life/1E6",
  { digits: 1 },
);

export const lifeCheck = (life = "rating_life") => atLeast(LABELS.life, life, "min_life", "h", 0);
export const staticCheck = atLeast(LABELS.staticSafety, "static_safety", "IF(exponent=3,1,1.5)", "", 2);
export const speedCheck = (greatest = "speed") => atMost(LABELS.speed, greatest, "max_speed", "rpm", 0);

export const BASIC_LIFE_NOTE = t(
  "The rating life is what 90 % of like bearings reach. It counts neither lubrication nor dirt.",
  "A vida nominal é a que 90 % dos rolamentos iguais atingem. Não considera a lubrificação nem a contaminação.",
);

export const SELECTION_NOTES = [
  t(
    "Choose the type first: by space, size and direction of load, speed, misalignment, stiffness, precision, noise, sealing, lubrication and mounting.",
    "Escolha primeiro o tipo: por espaço, valor e direção da carga, rotação, desalinhamento, rigidez, precisão, ruído, vedação, lubrificação e montagem.",
  ),
  t(
    "A shaft usually has one locating bearing, which takes the axial load, and one that is free to slide and is calculated with no axial load.",
    "Um eixo costuma ter um rolamento bloqueado, que recebe a carga axial, e um livre, calculado sem carga axial.",
  ),
];

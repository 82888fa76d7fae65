import beltsInchCsv from "../../../catalogs/flat-belts/belts-inch.csv";
import beltsSiCsv from "../../../catalogs/flat-belts/belts-si.csv";
import crownCsv from "../../../catalogs/flat-belts/crown.csv";
import metalLifeCsv from "../../../catalogs/flat-belts/metal-life.csv";
import metalMaterialsCsv from "../../../catalogs/flat-belts/metal-materials.csv";
import metalPulleyCsv from "../../../catalogs/flat-belts/metal-pulley.csv";
import pulleyFactorCsv from "../../../catalogs/flat-belts/pulley-factor.csv";
import relativeLifeCsv from "../../../catalogs/flat-belts/relative-life.csv";
import urethaneCsv from "../../../catalogs/flat-belts/urethane.csv";
import velocityFactorCsv from "../../../catalogs/flat-belts/velocity-factor.csv";
import { same, t } from "../../common/text";
import { code, figure, optionalFigure, printed, prose, word } from "../columns";
import { HEADINGS } from "../headings";
import { CEFET, reprinted, shigley } from "../sources";
import { table } from "../table";

export const PULLEY_FACTOR_COLUMNS = ["leather", "F-0", "F-1", "F-2", "A-2", "A-3", "A-4", "A-5"] as const;
export const VELOCITY_CURVES = ["cv_11_64", "cv_13_64", "cv_18_20_64", "cv_25_64"] as const;
export const METALS = ["stainless", "BeCu", "carbon steel", "titanium", "Inconel"] as const;

const THICKNESS = t("Thickness", "Espessura");
const LEAST_PULLEY = t("Least pulley", "Polia mínima");
const ALLOWABLE_TENSION = t("Allowable tension", "Tração admissível");
const LEAST_SPECIFIC_WEIGHT = t("Least specific weight", "Peso específico mínimo");
const GREATEST_SPECIFIC_WEIGHT = t("Greatest specific weight", "Peso específico máximo");
const FRICTION = t("Friction", "Atrito");
const BAND_AS_PRINTED = t("Band as printed", "Faixa impressa");

export const beltsSi = table({
  csv: beltsSiCsv,
  title: t("Leather and polyamide belts, SI edition", "Correias de couro e poliamida, edição SI"),
  source: reprinted(shigley("table 17-2", "tabela 17-2")),
  columns: {
    belt: code(HEADINGS.belt),
    thickness_mm: figure(THICKNESS, "mm"),
    min_pulley_mm: figure(LEAST_PULLEY, "mm"),
    allowable_tension_kn_per_m: figure(ALLOWABLE_TENSION, "kN/m"),
    specific_weight_min_kn_per_m3: figure(LEAST_SPECIFIC_WEIGHT, "kN/m³"),
    specific_weight_max_kn_per_m3: figure(GREATEST_SPECIFIC_WEIGHT, "kN/m³"),
  },
});

export const beltsInch = table({
  csv: beltsInchCsv,
  title: t("Leather and polyamide belts, US edition", "Correias de couro e poliamida, edição americana"),
  source: reprinted(shigley("table 17-2", "tabela 17-2")),
  columns: {
    belt: code(HEADINGS.belt),
    material: prose(HEADINGS.material, ["leather", "polyamide"]),
    cp_row: prose(t("Column of Cp", "Coluna de Cp"), PULLEY_FACTOR_COLUMNS),
    cv_curve: code(t("Curve of Cv", "Curva de Cv"), [...VELOCITY_CURVES, ""]),
    thickness_in: figure(THICKNESS, "in"),
    min_pulley_in: figure(LEAST_PULLEY, "in"),
    wide_belt_extra_in: figure(t("Added pulley for wide belts", "Acréscimo da polia em correias largas"), "in"),
    allowable_tension_lbf_per_in: figure(ALLOWABLE_TENSION, "lbf/in"),
    specific_weight_min_lbf_per_in3: figure(LEAST_SPECIFIC_WEIGHT, "lbf/in³"),
    specific_weight_max_lbf_per_in3: figure(GREATEST_SPECIFIC_WEIGHT, "lbf/in³"),
    friction: figure(FRICTION),
  },
});

export const urethane = table({
  csv: urethaneCsv,
  title: t("Urethane belts", "Correias de uretano"),
  source: reprinted(shigley("tables 17-2 and 17-3", "tabelas 17-2 e 17-3")),
  columns: {
    belt: code(HEADINGS.belt),
    shape: prose(HEADINGS.shape, ["flat", "round"]),
    width_in: figure(HEADINGS.width, "in"),
    thickness_in: figure(THICKNESS, "in"),
    allowable_tension_lbf: figure(ALLOWABLE_TENSION, "lbf"),
    specific_weight_min_lbf_per_in3: figure(LEAST_SPECIFIC_WEIGHT, "lbf/in³"),
    specific_weight_max_lbf_per_in3: figure(GREATEST_SPECIFIC_WEIGHT, "lbf/in³"),
    friction: figure(FRICTION),
    min_pulley_slow_in: figure(t("Least pulley, slow", "Polia mínima, lenta"), "in"),
    min_pulley_medium_in: figure(t("Least pulley, medium", "Polia mínima, média"), "in"),
    min_pulley_fast_in: figure(t("Least pulley, fast", "Polia mínima, rápida"), "in"),
  },
});

export const pulleyFactor = table({
  csv: pulleyFactorCsv,
  title: t("Pulley factor Cp", "Fator de polia Cp"),
  source: reprinted(shigley("table 17-4", "tabela 17-4")),
  columns: {
    from_mm: figure(HEADINGS.fromDiameter, "mm"),
    printed_band_in: printed(BAND_AS_PRINTED, "in"),
    printed_band_mm: printed(BAND_AS_PRINTED, "mm"),
    leather: optionalFigure(t("Leather", "Couro")),
    "F-0": optionalFigure(same("F-0")),
    "F-1": optionalFigure(same("F-1")),
    "F-2": optionalFigure(same("F-2")),
    "A-2": optionalFigure(same("A-2")),
    "A-3": optionalFigure(same("A-3")),
    "A-4": optionalFigure(same("A-4")),
    "A-5": optionalFigure(same("A-5")),
  },
});

export const velocityFactor = table({
  csv: velocityFactorCsv,
  title: t("Velocity factor Cv of leather belts", "Fator de velocidade Cv de correias de couro"),
  source: shigley("figure 17-9", "figura 17-9"),
  columns: {
    speed_ft_per_min: figure(HEADINGS.speed, "ft/min"),
    cv_11_64: optionalFigure(same("Cv, 11/64 in")),
    cv_13_64: optionalFigure(same("Cv, 13/64 in")),
    cv_18_20_64: optionalFigure(t("Cv, 18/64 and 20/64 in", "Cv, 18/64 e 20/64 in")),
    cv_25_64: optionalFigure(same("Cv, 25/64 in")),
  },
});

export const crown = table({
  csv: crownCsv,
  title: t("Crown of flat pulleys, by diameter", "Abaulamento de polias planas, pelo diâmetro"),
  source: reprinted(shigley("table 17-5", "tabela 17-5")),
  columns: {
    up_to_diameter_in: figure(HEADINGS.upToDiameter, "in"),
    iso_diameters_in: printed(t("ISO diameters", "Diâmetros ISO"), "in"),
    crown_narrow_in: figure(t("Crown, narrow pulley", "Abaulamento, polia estreita"), "in"),
    crown_wide_in: figure(t("Crown, wide pulley", "Abaulamento, polia larga"), "in"),
  },
});

export const relativeLife = table({
  csv: relativeLifeCsv,
  title: t("Belt life against pulley diameter", "Vida da correia conforme o diâmetro da polia"),
  source: CEFET,
  columns: {
    diameter_in: figure(HEADINGS.diameter, "in"),
    diameter_ratio: figure(t("Ratio to the recommended", "Razão para o recomendado")),
    life_percent: figure(t("Life", "Vida"), "%"),
  },
});

export const metalMaterials = table({
  csv: metalMaterialsCsv,
  title: t("Alloys for metal belts", "Ligas para correias metálicas"),
  source: reprinted(shigley("table 17-8", "tabela 17-8")),
  columns: {
    material: word(HEADINGS.material, METALS),
    alloy: prose(t("Alloy", "Liga")),
    yield_mpa: figure(HEADINGS.yieldStrength, "MPa"),
    modulus_gpa: figure(HEADINGS.modulusE, "GPa"),
    poisson: optionalFigure(t("Poisson's ratio", "Coeficiente de Poisson")),
    yield_kpsi: figure(HEADINGS.yieldStrength, "kpsi"),
    modulus_mpsi: figure(HEADINGS.modulusE, "Mpsi"),
  },
});

export const metalLife = table({
  csv: metalLifeCsv,
  title: t("Life of stainless belts", "Vida de correias de aço inoxidável"),
  source: reprinted(shigley("table 17-6", "tabela 17-6")),
  columns: {
    diameter_to_thickness: figure(same("D/t")),
    passes: figure(t("Passes", "Passagens")),
  },
});

export const metalPulley = table({
  csv: metalPulleyCsv,
  title: t("Least pulleys for metal belts", "Polias mínimas para correias metálicas"),
  source: reprinted(shigley("table 17-7", "tabela 17-7")),
  columns: {
    thickness_mm: figure(THICKNESS, "mm"),
    min_pulley_mm: figure(LEAST_PULLEY, "mm"),
    thickness_in: figure(THICKNESS, "in"),
    min_pulley_in: figure(LEAST_PULLEY, "in"),
  },
});

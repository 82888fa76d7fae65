import beltsCsv from "../../../catalogs/v-belts/belts.csv";
import catalogAdditionalCsv from "../../../catalogs/v-belts/catalog-additional.csv";
import catalogRatingCsv from "../../../catalogs/v-belts/catalog-rating.csv";
import conditionsCsv from "../../../catalogs/v-belts/conditions.csv";
import dutyFactorCsv from "../../../catalogs/v-belts/duty-factor.csv";
import machinesCsv from "../../../catalogs/v-belts/machines.csv";
import pulleyDiametersCsv from "../../../catalogs/v-belts/pulley-diameters.csv";
import relativeLifeCsv from "../../../catalogs/v-belts/relative-life.csv";
import sectionsCsv from "../../../catalogs/v-belts/sections.csv";
import serviceFactorCsv from "../../../catalogs/v-belts/service-factor.csv";
import shigleyLengthFactorCsv from "../../../catalogs/v-belts/shigley-length-factor.csv";
import shigleyRatingSiCsv from "../../../catalogs/v-belts/shigley-rating-si.csv";
import shigleyRatingUsCsv from "../../../catalogs/v-belts/shigley-rating-us.csv";
import wrapFactorCsv from "../../../catalogs/v-belts/wrap-factor.csv";
import { same, t } from "../../common/text";
import { code, figure, optionalFigure, prose, term, word } from "../columns";
import { HEADINGS } from "../headings";
import { cefetTable, reprinted, shigley } from "../sources";
import { table } from "../table";

export const SECTION_NAMES = ["A", "B", "C", "D", "E", "3V", "5V", "8V"] as const;
export const METHODS = ["shigley", "goodyear", "gates"] as const;

const MOTT = t(
  "Mott, Machine Elements in Mechanical Design, table 7-1",
  "Mott, Elementos de Máquina em Projetos Mecânicos, tabela 7-1",
);
const OUR_FIT = t(
  "Our fit to the Goodyear tables in CEFET-RJ, Máquinas de Transporte, and to the Gates tables in the vbelts library",
  "Ajuste nosso às tabelas Goodyear de CEFET-RJ, Máquinas de Transporte, e às tabelas Gates da biblioteca vbelts",
);

export const PITCH_LENGTH = t("Pitch length", "Comprimento primitivo");
const LENGTH_FACTOR = t("Length factor", "Fator de comprimento");

export const belts = table({
  csv: beltsCsv,
  title: t("Standard V-belts", "Correias em V padronizadas"),
  source: t(
    "shigley: Shigley, tables 17-10, 17-11 and 17-14. goodyear: Goodyear catalog, as reprinted in CEFET-RJ, Máquinas de Transporte. gates: Gates Hi-Power and Super HC, as in the vbelts library",
    "shigley: Shigley, tabelas 17-10, 17-11 e 17-14. goodyear: catálogo Goodyear, conforme CEFET-RJ, Máquinas de Transporte. gates: Gates Hi-Power e Super HC, conforme a biblioteca vbelts",
  ),
  columns: {
    belt: code(HEADINGS.belt),
    method: code(HEADINGS.method, METHODS),
    pitch_length_mm: figure(PITCH_LENGTH, "mm"),
    length_factor: figure(LENGTH_FACTOR),
    section: code(HEADINGS.beltSection),
  },
});

export const sections = table({
  csv: sectionsCsv,
  title: t("V-belt sections", "Perfis de correias em V"),
  source: t(
    "CEFET-RJ, Máquinas de Transporte; Shigley, tables 17-9, 17-11, 17-16 and 17-17",
    "CEFET-RJ, Máquinas de Transporte; Shigley, tabelas 17-9, 17-11, 17-16 e 17-17",
  ),
  columns: {
    section: code(HEADINGS.beltSection, SECTION_NAMES),
    top_width_mm: figure(HEADINGS.topWidth, "mm"),
    height_mm: figure(t("Height", "Altura"), "mm"),
    catalog_min_diameter_mm: figure(t("Least pulley, catalog", "Polia mínima, catálogo"), "mm"),
    shigley_min_diameter_in: optionalFigure(t("Least pulley, Shigley", "Polia mínima, Shigley"), "in"),
    max_small_diameter_mm: figure(t("Largest small pulley", "Maior polia menor"), "mm"),
    max_diameter_mm: optionalFigure(HEADINGS.largestDiameter, "mm"),
    min_power_hp: optionalFigure(t("Power from", "Potência de"), "hp"),
    max_power_hp: optionalFigure(t("Power to", "Potência até"), "hp"),
    pitch_add_in: optionalFigure(t("Pitch less inside length", "Comprimento primitivo menos interno"), "in"),
    kb_lbf_in: figure(same("Kb"), "lbf·in"),
    kc_lbf: figure(same("Kc"), "lbf"),
    k_lbf: figure(same("K"), "lbf"),
    b: figure(same("b")),
  },
});

export const shigleyRatingSi = table({
  csv: shigleyRatingSiCsv,
  title: t("Power of one V-belt, SI edition", "Potência de uma correia em V, edição SI"),
  source: reprinted(shigley("table 17-12", "tabela 17-12")),
  columns: {
    section: code(HEADINGS.beltSection, SECTION_NAMES),
    diameter_mm: figure(HEADINGS.diameter, "mm"),
    kw_at_5_m_s: figure(t("At 5 m/s", "A 5 m/s"), "kW"),
    kw_at_10_m_s: figure(t("At 10 m/s", "A 10 m/s"), "kW"),
    kw_at_15_m_s: figure(t("At 15 m/s", "A 15 m/s"), "kW"),
    kw_at_20_m_s: figure(t("At 20 m/s", "A 20 m/s"), "kW"),
    kw_at_25_m_s: optionalFigure(t("At 25 m/s", "A 25 m/s"), "kW"),
  },
});

export const shigleyRatingUs = table({
  csv: shigleyRatingUsCsv,
  title: t("Power of one V-belt, US edition", "Potência de uma correia em V, edição americana"),
  source: shigley("table 17-12", "tabela 17-12"),
  columns: {
    section: code(HEADINGS.beltSection, SECTION_NAMES),
    diameter_in: figure(HEADINGS.diameter, "in"),
    hp_at_1000_ft_min: figure(t("At 1000 ft/min", "A 1000 ft/min"), "hp"),
    hp_at_2000_ft_min: figure(t("At 2000 ft/min", "A 2000 ft/min"), "hp"),
    hp_at_3000_ft_min: figure(t("At 3000 ft/min", "A 3000 ft/min"), "hp"),
    hp_at_4000_ft_min: figure(t("At 4000 ft/min", "A 4000 ft/min"), "hp"),
    hp_at_5000_ft_min: optionalFigure(t("At 5000 ft/min", "A 5000 ft/min"), "hp"),
  },
});

export const catalogRating = table({
  csv: catalogRatingCsv,
  title: t("Basic power of Goodyear and Gates belts", "Potência básica das correias Goodyear e Gates"),
  source: OUR_FIT,
  note: t(
    "Power = c₁x − c₂r − c₃x³ − c₄x log x, with r = rpm/1000, x = r d, and d in inches.",
    "Potência = c₁x − c₂r − c₃x³ − c₄x log x, com r = rpm/1000, x = r d e d em polegadas.",
  ),
  columns: {
    method: code(HEADINGS.method, METHODS),
    section: code(HEADINGS.beltSection, SECTION_NAMES),
    power_unit: code(t("Unit of power", "Unidade de potência"), ["hp", "cv"]),
    c1: figure(same("c₁")),
    c2: figure(same("c₂")),
    c3: figure(same("c₃")),
    c4: figure(same("c₄")),
    min_diameter_mm: figure(HEADINGS.leastDiameter, "mm"),
    max_diameter_mm: figure(HEADINGS.largestDiameter, "mm"),
    min_speed_rpm: figure(t("Lowest speed", "Rotação mínima"), "rpm"),
    max_speed_rpm: figure(t("Highest rotational speed", "Rotação máxima"), "rpm"),
    max_belt_speed_m_s: figure(HEADINGS.highestBeltSpeed, "m/s"),
  },
});

export const catalogAdditional = table({
  csv: catalogAdditionalCsv,
  title: t("Additional power for the speed ratio", "Potência adicional pela relação de transmissão"),
  source: OUR_FIT,
  note: t(
    "The power is in hp for goodyear, and in cv for gates.",
    "A potência está em hp para goodyear e em cv para gates.",
  ),
  columns: {
    method: code(HEADINGS.method, METHODS),
    section: code(HEADINGS.beltSection, SECTION_NAMES),
    from_ratio: figure(t("From ratio", "A partir da relação")),
    power_per_1000_rpm: figure(t("Power per 1000 rpm", "Potência por 1000 rpm")),
  },
});

export const wrapFactor = table({
  csv: wrapFactorCsv,
  title: t("Wrap factor K₁", "Fator de abraçamento K₁"),
  source: reprinted(shigley("table 17-13", "tabela 17-13")),
  columns: {
    difference_over_center: figure(same("(D − d)/C")),
    v_v: figure(t("Two V pulleys", "Duas polias em V")),
    v_flat: figure(t("V and flat pulley", "Polia em V e plana")),
  },
});

export const shigleyLengthFactor = table({
  csv: shigleyLengthFactorCsv,
  title: t("Length factor K₂", "Fator de comprimento K₂"),
  source: shigley("table 17-14", "tabela 17-14"),
  columns: {
    section: code(HEADINGS.beltSection, SECTION_NAMES),
    up_to_size_in: optionalFigure(t("Up to size", "Até o tamanho"), "in"),
    length_factor: figure(LENGTH_FACTOR),
  },
});

export const serviceFactor = table({
  csv: serviceFactorCsv,
  title: t("Service factor of V-belts", "Fator de serviço de correias em V"),
  source: MOTT,
  columns: {
    load: word(HEADINGS.load),
    driver: word(t("Torque of the driver", "Torque do acionador"), ["normal", "high"]),
    under_6_h: figure(t("Under 6 h a day", "Menos de 6 h por dia")),
    from_6_to_15_h: figure(t("6 to 15 h a day", "De 6 a 15 h por dia")),
    over_15_h: figure(t("Over 15 h a day", "Mais de 15 h por dia")),
  },
});

export const machines = table({
  csv: machinesCsv,
  title: t("Driven machines and their loads", "Máquinas acionadas e suas cargas"),
  source: MOTT,
  columns: {
    machine: term(t("Machine", "Máquina")),
    load: word(HEADINGS.load),
  },
});

export const dutyFactor = table({
  csv: dutyFactorCsv,
  title: t("Service factor by class of duty", "Fator de serviço por regime de trabalho"),
  source: cefetTable("3"),
  columns: {
    duty: term(HEADINGS.duty),
    factor: figure(HEADINGS.factor),
    use: prose(t("Use", "Uso")),
  },
});

export const conditions = table({
  csv: conditionsCsv,
  title: t("Additions to the service factor", "Acréscimos ao fator de serviço"),
  source: cefetTable("4"),
  columns: {
    condition: term(t("Condition", "Condição")),
    add: figure(t("Addition", "Acréscimo")),
  },
});

export const relativeLife = table({
  csv: relativeLifeCsv,
  title: t("Life with more or fewer V-belts", "Vida com mais ou menos correias em V"),
  source: cefetTable("8"),
  columns: {
    fitted_over_needed: figure(t("Belts fitted ÷ needed", "Correias instaladas ÷ necessárias")),
    relative_life: figure(HEADINGS.relativeLife),
  },
});

export const pulleyDiameters = table({
  csv: pulleyDiametersCsv,
  title: t("Standard pulley diameters", "Diâmetros padronizados de polias"),
  source: t(
    "The R40 preferred numbers; not confirmed as any maker's stock",
    "Números normais R40; não confirmados como estoque de fabricante",
  ),
  columns: {
    diameter_mm: figure(HEADINGS.diameter, "mm"),
  },
});

import bendEfficiencyCsv from "../../../catalogs/ropes/bend-efficiency.csv";
import bendingCsv from "../../../catalogs/ropes/bending.csv";
import dutiesCsv from "../../../catalogs/ropes/duties.csv";
import fatigueCsv from "../../../catalogs/ropes/fatigue.csv";
import metricRopesCsv from "../../../catalogs/ropes/metric-ropes.csv";
import pressuresCsv from "../../../catalogs/ropes/pressures.csv";
import relativeLifeCsv from "../../../catalogs/ropes/relative-life.csv";
import sheavesCsv from "../../../catalogs/ropes/sheaves.csv";
import sizesCsv from "../../../catalogs/ropes/sizes.csv";
import steelsCsv from "../../../catalogs/ropes/steels.csv";
import textbookRopesCsv from "../../../catalogs/ropes/textbook-ropes.csv";
import wireGradesCsv from "../../../catalogs/ropes/wire-grades.csv";
import { same, t } from "../../common/text";
import { code, figure, optionalFigure, printed, prose, term, word } from "../columns";
import { HEADINGS } from "../headings";
import { CEFET, reprinted, shigley } from "../sources";
import { table } from "../table";

const CONSTRUCTION = t("Construction", "Construção");
const BENDING_CLASS = t("Bending class", "Classe de flexão");
const SHEAVE_CLASS = t("Sheave class", "Classe de polia");
const STEEL = t("Steel", "Aço");
const STRENGTH_FROM = t("Strength from", "Resistência de");
const STRENGTH_TO = t("Strength to", "Resistência até");

export const metricRopes = table({
  csv: metricRopesCsv,
  title: t("Metric wire ropes", "Cabos de aço métricos"),
  source: t("Vornbäumen, table of rope calculation factors", "Vornbäumen, tabela de fatores de cálculo de cabos"),
  columns: {
    construction: code(CONSTRUCTION),
    core: code(t("Core", "Alma"), ["FC", "IWRC"]),
    force_factor: figure(t("Breaking force factor", "Fator de carga de ruptura")),
    mass_kg_100m_per_mm2: figure(t("Mass factor", "Fator de massa"), "kg/100 m ÷ mm²"),
    area_factor: figure(t("Area factor", "Fator de área")),
    min_diameter_mm: figure(HEADINGS.leastDiameter, "mm"),
    max_diameter_mm: figure(HEADINGS.largestDiameter, "mm"),
    bending_class: code(BENDING_CLASS),
    sheave_class: code(SHEAVE_CLASS),
  },
});

export const textbookRopes = table({
  csv: textbookRopesCsv,
  title: t("Textbook wire ropes", "Cabos de aço do livro-texto"),
  source: reprinted(shigley("tables 17-24 and 17-27", "tabelas 17-24 e 17-27")),
  columns: {
    construction: code(CONSTRUCTION),
    steel: prose(STEEL),
    strength_kpsi: figure(t("Strength", "Resistência"), "kpsi"),
    weight_lbf_ft_per_in2: figure(HEADINGS.weight, "lbf/ft ÷ in²"),
    weight_with_core_lbf_ft_per_in2: optionalFigure(
      t("Weight with steel core", "Peso com alma de aço"),
      "lbf/ft ÷ in²",
    ),
    min_diameter_in: figure(HEADINGS.leastDiameter, "in"),
    max_diameter_in: figure(HEADINGS.largestDiameter, "in"),
    bending_class: code(BENDING_CLASS),
    sheave_class: code(SHEAVE_CLASS),
  },
});

export const sizes = table({
  csv: sizesCsv,
  title: t("Standard rope diameters", "Diâmetros padronizados de cabos"),
  source: t(
    "Metric: API 9A and EN 13414-1. Inch: the Unirope catalog",
    "Métricos: API 9A e EN 13414-1. Polegadas: catálogo Unirope",
  ),
  note: t("The two columns are independent lists.", "As duas colunas são listas independentes."),
  columns: {
    metric_mm: figure(t("Metric", "Métricos"), "mm"),
    textbook_in: optionalFigure(t("Textbook", "Livro-texto"), "in"),
  },
});

export const duties = table({
  csv: dutiesCsv,
  title: t("Least safety factors of ropes, by duty", "Fatores de segurança mínimos de cabos, por aplicação"),
  source: t(
    "Shigley, table 17-25; ISO 4308-1; EN 81; CEFET-RJ, Máquinas de Transporte, with its comparison of makers",
    "Shigley, tabela 17-25; ISO 4308-1; EN 81; CEFET-RJ, Máquinas de Transporte, com sua comparação de fabricantes",
  ),
  columns: {
    id: term(t("Application", "Aplicação")),
    max_speed_ft_min: optionalFigure(HEADINGS.highestSpeed, "ft/min"),
    max_length_ft: optionalFigure(t("Up to length", "Até o comprimento"), "ft"),
    ansi: optionalFigure(same("ANSI")),
    cefet: optionalFigure(same("CEFET-RJ")),
    iso: optionalFigure(same("ISO")),
    en81: optionalFigure(same("EN 81")),
    morsing: printed(same("Morsing")),
    catalog: optionalFigure(t("Catalog", "Catálogo")),
    cimaf: printed(same("CIMAF")),
  },
});

export const sheaves = table({
  csv: sheavesCsv,
  title: t("Sheave diameters", "Diâmetros de polias para cabos"),
  source: t("CEFET-RJ, Máquinas de Transporte, table 9", "CEFET-RJ, Máquinas de Transporte, tabela 9"),
  columns: {
    sheave_class: code(SHEAVE_CLASS),
    recommended_ratio: figure(t("Recommended D/d", "D/d recomendado")),
    minimum_ratio: figure(t("Least D/d", "D/d mínimo")),
    flexibility_rank: optionalFigure(t("Flexibility, 1 the stiffest", "Flexibilidade, 1 o mais rígido")),
  },
});

export const pressures = table({
  csv: pressuresCsv,
  title: t("Allowable pressure on sheaves", "Pressão admissível nas polias"),
  source: reprinted(shigley("table 17-26", "tabela 17-26")),
  columns: {
    lay: word(t("Lay", "Torção"), ["regular", "lang"]),
    bending_class: code(BENDING_CLASS),
    wood_psi: figure(t("Wood", "Madeira"), "psi"),
    cast_iron_psi: figure(t("Cast iron", "Ferro fundido"), "psi"),
    cast_steel_psi: figure(t("Cast steel", "Aço fundido"), "psi"),
    chilled_iron_psi: figure(t("Chilled iron", "Ferro coquilhado"), "psi"),
    manganese_steel_psi: figure(t("Manganese steel", "Aço-manganês"), "psi"),
  },
});

export const bending = table({
  csv: bendingCsv,
  title: t("Wire size, area and modulus of ropes", "Arame, área e módulo dos cabos"),
  source: shigley("table 17-27", "tabela 17-27"),
  columns: {
    bending_class: code(BENDING_CLASS),
    wire_factor: figure(t("Wire ÷ rope diameter", "Diâmetro do arame ÷ do cabo")),
    area_factor: figure(t("Metal area ÷ d²", "Área metálica ÷ d²")),
    modulus_mpsi: figure(HEADINGS.modulusE, "Mpsi"),
  },
});

export const fatigue = table({
  csv: fatigueCsv,
  title: t("Bending fatigue of ropes", "Fadiga de cabos por flexão"),
  source: shigley("figure 17-21", "figura 17-21"),
  columns: {
    bends: figure(t("Bends to failure", "Flexões até a ruptura")),
    "6x19": figure(same("p/Su, 6x19")),
    "6x37": figure(same("p/Su, 6x37")),
  },
});

export const bendEfficiency = table({
  csv: bendEfficiencyCsv,
  title: t("Strength left in a bend", "Resistência restante na dobra"),
  source: t("Crosby, tackle block information", "Crosby, informações sobre moitões"),
  columns: {
    ratio: figure(same("D/d")),
    efficiency: figure(t("Share of the strength", "Fração da resistência")),
  },
});

export const relativeLife = table({
  csv: relativeLifeCsv,
  title: t("Rope life against sheave size", "Vida do cabo conforme a polia"),
  source: t("Crosby; the rows for 33 and 48 are derived", "Crosby; as linhas de 33 e 48 são derivadas"),
  columns: {
    ratio: figure(same("D/d")),
    life: figure(HEADINGS.relativeLife),
  },
});

export const steels = table({
  csv: steelsCsv,
  title: t("Rope steels", "Aços para cabos"),
  source: reprinted(shigley("chapter 17", "capítulo 17")),
  columns: {
    id: term(STEEL),
    min_kpsi: optionalFigure(STRENGTH_FROM, "kpsi"),
    max_kpsi: optionalFigure(STRENGTH_TO, "kpsi"),
  },
});

export const wireGrades = table({
  csv: wireGradesCsv,
  title: t("Wire grades", "Categorias de arame"),
  source: CEFET,
  columns: {
    grade: prose(HEADINGS.grade),
    name: prose(HEADINGS.name),
    min_mpa: figure(STRENGTH_FROM, "MPa"),
    max_mpa: figure(STRENGTH_TO, "MPa"),
  },
});

import beltsInchCsv from "../../../../catalogs/flat-belts/belts-inch.csv";
import beltsSiCsv from "../../../../catalogs/flat-belts/belts-si.csv";
import crownCsv from "../../../../catalogs/flat-belts/crown.csv";
import metalLifeCsv from "../../../../catalogs/flat-belts/metal-life.csv";
import metalMaterialsCsv from "../../../../catalogs/flat-belts/metal-materials.csv";
import metalPulleyCsv from "../../../../catalogs/flat-belts/metal-pulley.csv";
import pulleyFactorCsv from "../../../../catalogs/flat-belts/pulley-factor.csv";
import relativeLifeCsv from "../../../../catalogs/flat-belts/relative-life.csv";
import urethaneCsv from "../../../../catalogs/flat-belts/urethane.csv";
import velocityFactorCsv from "../../../../catalogs/flat-belts/velocity-factor.csv";
import timingBeltsCsv from "../../../../catalogs/timing-belts/timing-belts.csv";
import timingMinTeethCsv from "../../../../catalogs/timing-belts/timing-min-teeth.csv";
import timingProfilesCsv from "../../../../catalogs/timing-belts/timing-profiles.csv";
import timingWidthsCsv from "../../../../catalogs/timing-belts/timing-widths.csv";
import { t } from "../../../common/text";
import { CEFET, shigley } from "../../../functions/sources";
import type { Catalog, LookUp } from "../catalog";
import { each, h } from "../headings";
import { named, reprinted } from "./parts";

const flatBelt =
  (edition: string): LookUp["inputs"] =>
  ({ belt = "" }) => [
    { ...h("Belt", "Correia"), value: belt },
    { ...h("Edition", "Edição"), value: edition },
  ];

export const flatBelts: readonly Catalog[] = [
  {
    csv: beltsSiCsv,
    title: t("Leather and polyamide belts, SI edition", "Correias de couro e poliamida, edição SI"),
    source: reprinted(shigley("table 17-2", "tabela 17-2")),
    lookUp: { inputs: flatBelt("si"), calls: { BELT_FLAT_DATA: [] } },
  },
  {
    csv: beltsInchCsv,
    title: t("Leather and polyamide belts, US edition", "Correias de couro e poliamida, edição americana"),
    source: reprinted(shigley("table 17-2", "tabela 17-2")),
    headings: {
      cp_row: h("Column of Cp", "Coluna de Cp"),
      cv_curve: h("Curve of Cv", "Curva de Cv"),
      wide_belt_extra: h("Added pulley for wide belts", "Acréscimo da polia em correias largas"),
    },
    lookUp: { inputs: flatBelt("us"), calls: { BELT_FLAT_DATA: [] } },
  },
  {
    csv: urethaneCsv,
    title: t("Urethane belts", "Correias de uretano"),
    source: reprinted(shigley("tables 17-2 and 17-3", "tabelas 17-2 e 17-3")),
    headings: {
      min_pulley_slow: h("Least pulley, slow", "Polia mínima, lenta"),
      min_pulley_medium: h("Least pulley, medium", "Polia mínima, média"),
      min_pulley_fast: h("Least pulley, fast", "Polia mínima, rápida"),
    },
    lookUp: { inputs: flatBelt("us"), calls: { BELT_FLAT_DATA: [] } },
  },
  {
    csv: pulleyFactorCsv,
    title: t("Pulley factor Cp", "Fator de polia Cp"),
    source: reprinted(shigley("table 17-4", "tabela 17-4")),
    headings: {
      from: h("From diameter", "Do diâmetro"),
      printed_band: h("Band as printed", "Faixa impressa"),
      leather: h("Leather", "Couro"),
      ...each(["F-0", "F-1", "F-2", "A-2", "A-3", "A-4", "A-5"], (belt) => [belt, h(belt)]),
    },
  },
  {
    csv: velocityFactorCsv,
    title: t("Velocity factor Cv of leather belts", "Fator de velocidade Cv de correias de couro"),
    source: shigley("figure 17-9", "figura 17-9"),
    headings: {
      cv_11_64: h("Cv, 11/64 in"),
      cv_13_64: h("Cv, 13/64 in"),
      cv_18_20_64: h("Cv, 18/64 and 20/64 in", "Cv, 18/64 e 20/64 in"),
      cv_25_64: h("Cv, 25/64 in"),
    },
  },
  {
    csv: crownCsv,
    title: t("Crown of flat pulleys, by diameter", "Abaulamento de polias planas, pelo diâmetro"),
    source: reprinted(shigley("table 17-5", "tabela 17-5")),
    headings: {
      up_to_diameter: h("Up to diameter", "Até o diâmetro"),
      iso_diameters: h("ISO diameters", "Diâmetros ISO"),
      crown_narrow: h("Crown, narrow pulley", "Abaulamento, polia estreita"),
      crown_wide: h("Crown, wide pulley", "Abaulamento, polia larga"),
    },
  },
  {
    csv: relativeLifeCsv,
    title: t("Belt life against pulley diameter", "Vida da correia conforme o diâmetro da polia"),
    source: CEFET,
    headings: { diameter_ratio: h("Ratio to the recommended", "Razão para o recomendado"), life: h("Life", "Vida") },
  },
  {
    csv: metalMaterialsCsv,
    title: t("Alloys for metal belts", "Ligas para correias metálicas"),
    source: reprinted(shigley("table 17-8", "tabela 17-8")),
    headings: { alloy: h("Alloy", "Liga"), poisson: h("Poisson's ratio", "Coeficiente de Poisson") },
    lookUp: { inputs: named((row) => row.material, h("Material")), calls: { BELT_METAL_DATA: [] } },
  },
  {
    csv: metalLifeCsv,
    title: t("Life of stainless belts", "Vida de correias de aço inoxidável"),
    source: reprinted(shigley("table 17-6", "tabela 17-6")),
    headings: { diameter_to_thickness: h("D/t"), passes: h("Passes", "Passagens") },
  },
  {
    csv: metalPulleyCsv,
    title: t("Least pulleys for metal belts", "Polias mínimas para correias metálicas"),
    source: reprinted(shigley("table 17-7", "tabela 17-7")),
  },
];

export const timingBelts: readonly Catalog[] = [
  {
    csv: timingBeltsCsv,
    title: t("Standard timing belts", "Correias sincronizadoras padronizadas"),
    source: t(
      "Inch: GB/T 11616, as quoted by mechCalc. 8M: Mott, Machine Elements in Mechanical Design",
      "Polegadas: GB/T 11616, conforme o mechCalc. 8M: Mott, Elementos de Máquina em Projetos Mecânicos",
    ),
    columns: ["belt", "profile", "teeth"],
    filters: [
      ["profile", "is"],
      ["teeth", "least"],
    ],
    lookUp: { inputs: named((row) => row.belt, h("Belt", "Correia")) },
  },
  {
    csv: timingProfilesCsv,
    title: t("Timing-belt profiles", "Perfis de correias sincronizadoras"),
    source: t(
      "GB/T 11362, as quoted by mechCalc; makers' groove tables",
      "GB/T 11362, conforme o mechCalc; tabelas de fabricantes de polias",
    ),
    headings: {
      pitch_minus_outside: h("Pitch less outside diameter", "Diâmetro primitivo menos externo"),
      base_width: h("Base width", "Largura de referência"),
      working_tension: h("Working tension", "Tração de trabalho"),
      mass_per_length: h("Mass per length", "Massa por comprimento"),
    },
    lookUp: { inputs: named((row) => row.profile, h("Profile", "Perfil")) },
  },
  {
    csv: timingWidthsCsv,
    title: t("Widths of timing belts", "Larguras de correias sincronizadoras"),
    source: t("GB/T 11616, as quoted by mechCalc", "GB/T 11616, conforme o mechCalc"),
    headings: { code: h("Code", "Código") },
    filters: [["profile", "is"]],
  },
  {
    csv: timingMinTeethCsv,
    title: t("Fewest teeth of a toothed pulley", "Mínimo de dentes da polia sincronizadora"),
    source: t(
      "Inch: GB/T 11362, as quoted by mechCalc. HTD: a pulley maker's table",
      "Polegadas: GB/T 11362, conforme o mechCalc. HTD: tabela de um fabricante de polias",
    ),
    headings: { below_speed: h("Below speed", "Abaixo da rotação") },
    filters: [["profile", "is"]],
  },
];

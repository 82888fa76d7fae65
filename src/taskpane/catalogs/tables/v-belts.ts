import flatCrownCsv from "../../../../catalogs/pulleys/flat-crown.csv";
import vGroovesCsv from "../../../../catalogs/pulleys/v-grooves.csv";
import beltsCsv from "../../../../catalogs/v-belts/belts.csv";
import catalogAdditionalCsv from "../../../../catalogs/v-belts/catalog-additional.csv";
import catalogRatingCsv from "../../../../catalogs/v-belts/catalog-rating.csv";
import conditionsCsv from "../../../../catalogs/v-belts/conditions.csv";
import dutyFactorCsv from "../../../../catalogs/v-belts/duty-factor.csv";
import machinesCsv from "../../../../catalogs/v-belts/machines.csv";
import pulleyDiametersCsv from "../../../../catalogs/v-belts/pulley-diameters.csv";
import relativeLifeCsv from "../../../../catalogs/v-belts/relative-life.csv";
import sectionsCsv from "../../../../catalogs/v-belts/sections.csv";
import serviceFactorCsv from "../../../../catalogs/v-belts/service-factor.csv";
import shigleyLengthFactorCsv from "../../../../catalogs/v-belts/shigley-length-factor.csv";
import shigleyRatingSiCsv from "../../../../catalogs/v-belts/shigley-rating-si.csv";
import shigleyRatingUsCsv from "../../../../catalogs/v-belts/shigley-rating-us.csv";
import wrapFactorCsv from "../../../../catalogs/v-belts/wrap-factor.csv";
import { same, t } from "../../../common/text";
import { shigley } from "../../../functions/sources";
import type { Catalog } from "../catalog";
import { each, h } from "../headings";
import { named, reprinted } from "./parts";

const cefet = (table: string) =>
  t(`CEFET-RJ, Máquinas de Transporte, table ${table}`, `CEFET-RJ, Máquinas de Transporte, tabela ${table}`);
const MOTT = t(
  "Mott, Machine Elements in Mechanical Design, table 7-1",
  "Mott, Elementos de Máquina em Projetos Mecânicos, tabela 7-1",
);
const OUR_FIT = t(
  "Our fit to the Goodyear tables in CEFET-RJ, Máquinas de Transporte, and to the Gates tables in the vbelts library",
  "Ajuste nosso às tabelas Goodyear de CEFET-RJ, Máquinas de Transporte, e às tabelas Gates da biblioteca vbelts",
);

export const vBelts: readonly Catalog[] = [
  {
    csv: beltsCsv,
    title: t("Standard V-belts", "Correias em V padronizadas"),
    source: t(
      "shigley: Shigley, tables 17-10, 17-11 and 17-14. goodyear: Goodyear catalog, as reprinted in CEFET-RJ, Máquinas de Transporte. gates: Gates Hi-Power and Super HC, as in the vbelts library",
      "shigley: Shigley, tabelas 17-10, 17-11 e 17-14. goodyear: catálogo Goodyear, conforme CEFET-RJ, Máquinas de Transporte. gates: Gates Hi-Power e Super HC, conforme a biblioteca vbelts",
    ),
    headings: { pitch_length: h("Pitch length", "Comprimento primitivo") },
    columns: ["belt", "method", "pitch_length_mm", "length_factor", "section"],
    filters: [
      ["section", "is"],
      ["method", "is"],
      ["pitch_length_mm", "least"],
    ],
    lookUp: {
      inputs: ({ belt = "", method = "" }) => [
        { ...h("Belt", "Correia"), value: belt },
        { ...h("Method", "Método"), value: method },
      ],
      calls: {
        BELT_V_PITCH_LENGTH: [h("Pitch length", "Comprimento primitivo", "mm")],
        BELT_V_LENGTH_FACTOR: [h("Length factor K₂", "Fator de comprimento K₂")],
      },
    },
  },
  {
    csv: sectionsCsv,
    title: t("V-belt sections", "Perfis de correias em V"),
    source: t(
      "CEFET-RJ, Máquinas de Transporte; Shigley, tables 17-9, 17-11, 17-16 and 17-17",
      "CEFET-RJ, Máquinas de Transporte; Shigley, tabelas 17-9, 17-11, 17-16 e 17-17",
    ),
    headings: {
      height: h("Height", "Altura"),
      catalog_min_diameter: h("Least pulley, catalog", "Polia mínima, catálogo"),
      shigley_min_diameter: h("Least pulley, Shigley", "Polia mínima, Shigley"),
      max_small_diameter: h("Largest small pulley", "Maior polia menor"),
      min_power: h("Power from", "Potência de"),
      max_power: h("Power to", "Potência até"),
      pitch_add: h("Pitch less inside length", "Comprimento primitivo menos interno"),
      kb: h("Kb"),
      kc: h("Kc"),
      k: h("K"),
      b: h("b"),
    },
    lookUp: { inputs: named((row) => row.section, h("Section", "Perfil")), calls: { BELT_V_SECTION: [] } },
  },
  {
    csv: shigleyRatingSiCsv,
    title: t("Power of one V-belt, SI edition", "Potência de uma correia em V, edição SI"),
    source: reprinted(shigley("table 17-12", "tabela 17-12")),
    headings: {
      ...each([5, 10, 15, 20, 25], (speed) => [`kw_at_${speed}_m_s`, h(`At ${speed} m/s`, `A ${speed} m/s`, "kW")]),
    },
    filters: [["section", "is"]],
  },
  {
    csv: shigleyRatingUsCsv,
    title: t("Power of one V-belt, US edition", "Potência de uma correia em V, edição americana"),
    source: shigley("table 17-12", "tabela 17-12"),
    headings: {
      ...each([1000, 2000, 3000, 4000, 5000], (speed) => [
        `hp_at_${speed}_ft_min`,
        h(`At ${speed} ft/min`, `A ${speed} ft/min`, "hp"),
      ]),
    },
    filters: [["section", "is"]],
  },
  {
    csv: catalogRatingCsv,
    title: t("Basic power of Goodyear and Gates belts", "Potência básica das correias Goodyear e Gates"),
    source: OUR_FIT,
    headings: {
      power_unit: h("Unit of power", "Unidade de potência"),
      c1: h("c₁"),
      c2: h("c₂"),
      c3: h("c₃"),
      c4: h("c₄"),
      min_speed: h("Lowest speed", "Rotação mínima"),
      max_speed: h("Highest speed", "Rotação máxima"),
    },
    note: t(
      "Power = c₁x − c₂r − c₃x³ − c₄x log x, with r = rpm/1000, x = r d, and d in inches.",
      "Potência = c₁x − c₂r − c₃x³ − c₄x log x, com r = rpm/1000, x = r d e d em polegadas.",
    ),
  },
  {
    csv: catalogAdditionalCsv,
    title: t("Additional power for the speed ratio", "Potência adicional pela relação de transmissão"),
    source: OUR_FIT,
    headings: {
      from_ratio: h("From ratio", "A partir da relação"),
      power_per_1000_rpm: h("Power per 1000 rpm", "Potência por 1000 rpm", ""),
    },
    note: t(
      "The power is in hp for goodyear, and in cv for gates.",
      "A potência está em hp para goodyear e em cv para gates.",
    ),
    filters: [
      ["method", "is"],
      ["section", "is"],
    ],
  },
  {
    csv: wrapFactorCsv,
    title: t("Wrap factor K₁", "Fator de arco de contato K₁"),
    source: reprinted(shigley("table 17-13", "tabela 17-13")),
    headings: {
      difference_over_center: h("(D − d)/C"),
      v_v: h("Two V pulleys", "Duas polias em V"),
      v_flat: h("V and flat pulley", "Polia em V e plana"),
    },
  },
  {
    csv: shigleyLengthFactorCsv,
    title: t("Length factor K₂", "Fator de comprimento K₂"),
    source: shigley("table 17-14", "tabela 17-14"),
    headings: { up_to_size: h("Up to size", "Até o tamanho") },
    filters: [["section", "is"]],
  },
  {
    csv: serviceFactorCsv,
    title: t("Service factor of V-belts", "Fator de serviço de correias em V"),
    source: MOTT,
    headings: {
      driver: h("Torque of the driver", "Torque do acionador"),
      under_6_h: h("Under 6 h a day", "Menos de 6 h por dia", ""),
      from_6_to_15_h: h("6 to 15 h a day", "De 6 a 15 h por dia", ""),
      over_15_h: h("Over 15 h a day", "Mais de 15 h por dia", ""),
    },
  },
  {
    csv: machinesCsv,
    title: t("Driven machines and their loads", "Máquinas acionadas e suas cargas"),
    source: MOTT,
    headings: { machine: h("Machine", "Máquina") },
  },
  {
    csv: dutyFactorCsv,
    title: t("Service factor by class of duty", "Fator de serviço por regime de trabalho"),
    source: cefet("3"),
  },
  {
    csv: conditionsCsv,
    title: t("Additions to the service factor", "Acréscimos ao fator de serviço"),
    source: cefet("4"),
    headings: { condition: h("Condition", "Condição"), add: h("Addition", "Acréscimo") },
  },
  {
    csv: relativeLifeCsv,
    title: t("Life with more or fewer V-belts", "Vida com mais ou menos correias em V"),
    source: cefet("8"),
    headings: {
      fitted_over_needed: h("Belts fitted ÷ needed", "Correias instaladas ÷ necessárias"),
      relative_life: h("Relative life", "Vida relativa"),
    },
  },
  {
    csv: pulleyDiametersCsv,
    title: t("Standard pulley diameters", "Diâmetros padronizados de polias"),
    source: t(
      "The R40 preferred numbers; not confirmed as any maker's stock",
      "Números normais R40; não confirmados como estoque de fabricante",
    ),
  },
];

export const pulleys: readonly Catalog[] = [
  {
    csv: vGroovesCsv,
    title: t("Grooves of V pulleys", "Canais de polias em V"),
    source: reprinted(same("ABNT NBR 8319")),
    headings: {
      groove_angle: h("Groove angle", "Ângulo do canal"),
      pitch_width: h("Pitch width", "Largura primitiva"),
      spacing: h("Spacing", "Passo entre canais"),
      spacing_tolerance: h("Tolerance of spacing", "Tolerância do passo"),
      edge: h("To the edge", "Até a borda"),
      above_pitch: h("Above the pitch line", "Acima da linha primitiva"),
      depth: h("Depth", "Profundidade"),
    },
  },
  {
    csv: flatCrownCsv,
    title: t("Crown of flat pulleys, by face width", "Abaulamento de polias planas, pela largura"),
    source: cefet("10"),
    headings: {
      from_face: h("From face width", "Da largura"),
      to_face: h("To face width", "Até a largura"),
      crown: h("Crown", "Abaulamento"),
    },
  },
];

import bendEfficiencyCsv from "../../../../catalogs/ropes/bend-efficiency.csv";
import bendingCsv from "../../../../catalogs/ropes/bending.csv";
import dutiesCsv from "../../../../catalogs/ropes/duties.csv";
import fatigueCsv from "../../../../catalogs/ropes/fatigue.csv";
import metricRopesCsv from "../../../../catalogs/ropes/metric-ropes.csv";
import pressuresCsv from "../../../../catalogs/ropes/pressures.csv";
import relativeLifeCsv from "../../../../catalogs/ropes/relative-life.csv";
import sheavesCsv from "../../../../catalogs/ropes/sheaves.csv";
import sizesCsv from "../../../../catalogs/ropes/sizes.csv";
import steelsCsv from "../../../../catalogs/ropes/steels.csv";
import textbookRopesCsv from "../../../../catalogs/ropes/textbook-ropes.csv";
import wireGradesCsv from "../../../../catalogs/ropes/wire-grades.csv";
import chokeCsv from "../../../../catalogs/slings/choke.csv";
import slingsCsv from "../../../../catalogs/slings/slings.csv";
import { t } from "../../../common/text";
import { CEFET, shigley } from "../../../functions/sources";
import type { Catalog, LookUp, Row } from "../catalog";
import { h } from "../headings";
import { named, reprinted } from "./parts";

/** A rope's figures need a diameter too, which starts as one in the rope's range. */
const ropeOf = (name: (row: Row) => string, diameter: (row: Row) => number): LookUp => ({
  inputs: (row) => [
    { ...h("Rope", "Cabo"), value: name(row) },
    { ...h("Diameter", "Diâmetro", "mm"), value: diameter(row) },
  ],
  calls: { ROPE_DATA: [] },
});

export const ropes: readonly Catalog[] = [
  {
    csv: metricRopesCsv,
    title: t("Metric wire ropes", "Cabos de aço métricos"),
    source: t("Vornbäumen, table of rope calculation factors", "Vornbäumen, tabela de fatores de cálculo de cabos"),
    headings: {
      core: h("Core", "Alma"),
      force_factor: h("Breaking force factor", "Fator de carga de ruptura"),
      mass: h("Mass factor", "Fator de massa"),
      area_factor: h("Area factor", "Fator de área"),
    },
    lookUp: ropeOf(
      (row) => `${row.construction} ${row.core} 1960`,
      () => 20,
    ),
  },
  {
    csv: textbookRopesCsv,
    title: t("Textbook wire ropes", "Cabos de aço do livro-texto"),
    source: reprinted(shigley("tables 17-24 and 17-27", "tabelas 17-24 e 17-27")),
    headings: {
      steel: h("Steel", "Aço"),
      strength: h("Strength", "Resistência"),
      weight_with_core: h("Weight with steel core", "Peso com alma de aço"),
    },
    lookUp: ropeOf(
      (row) => `${row.construction} ${row.steel}`,
      (row) => Math.round(12.7 * (Number(row.min_diameter_in) + Number(row.max_diameter_in))),
    ),
  },
  {
    csv: sizesCsv,
    title: t("Standard rope diameters", "Diâmetros padronizados de cabos"),
    source: t(
      "Metric: API 9A and EN 13414-1. Inch: the Unirope catalog",
      "Métricos: API 9A e EN 13414-1. Polegadas: catálogo Unirope",
    ),
    headings: { metric: h("Metric", "Métricos"), textbook: h("Textbook", "Livro-texto") },
    note: t("The two columns are independent lists.", "As duas colunas são listas independentes."),
  },
  {
    csv: dutiesCsv,
    title: t("Least safety factors of ropes, by duty", "Fatores de segurança mínimos de cabos, por aplicação"),
    source: t(
      "Shigley, table 17-25; ISO 4308-1; EN 81; CEFET-RJ, Máquinas de Transporte, with its comparison of makers",
      "Shigley, tabela 17-25; ISO 4308-1; EN 81; CEFET-RJ, Máquinas de Transporte, com sua comparação de fabricantes",
    ),
    headings: {
      id: h("Duty", "Aplicação"),
      max_length: h("Up to length", "Até o comprimento"),
      ansi: h("ANSI"),
      cefet: h("CEFET-RJ"),
      iso: h("ISO"),
      en81: h("EN 81"),
      morsing: h("Morsing"),
      catalog: h("Catalog", "Catálogo"),
      cimaf: h("CIMAF"),
    },
  },
  {
    csv: sheavesCsv,
    title: t("Sheave diameters", "Diâmetros de polias para cabos"),
    source: t("CEFET-RJ, Máquinas de Transporte, table 9", "CEFET-RJ, Máquinas de Transporte, tabela 9"),
    headings: {
      recommended_ratio: h("Recommended D/d", "D/d recomendado"),
      minimum_ratio: h("Least D/d", "D/d mínimo"),
      flexibility_rank: h("Flexibility, 1 the stiffest", "Flexibilidade, 1 o mais rígido"),
    },
  },
  {
    csv: pressuresCsv,
    title: t("Allowable pressure on sheaves", "Pressão admissível nas polias"),
    source: reprinted(shigley("table 17-26", "tabela 17-26")),
    headings: {
      lay: h("Lay", "Torção"),
      wood: h("Wood", "Madeira"),
      cast_iron: h("Cast iron", "Ferro fundido"),
      cast_steel: h("Cast steel", "Aço fundido"),
      chilled_iron: h("Chilled iron", "Ferro coquilhado"),
      manganese_steel: h("Manganese steel", "Aço-manganês"),
    },
  },
  {
    csv: bendingCsv,
    title: t("Wire size, area and modulus of ropes", "Arame, área e módulo dos cabos"),
    source: shigley("table 17-27", "tabela 17-27"),
    headings: {
      wire_factor: h("Wire ÷ rope diameter", "Diâmetro do arame ÷ do cabo"),
      area_factor: h("Metal area ÷ d²", "Área metálica ÷ d²"),
    },
  },
  {
    csv: fatigueCsv,
    title: t("Bending fatigue of ropes", "Fadiga de cabos por flexão"),
    source: shigley("figure 17-21", "figura 17-21"),
    headings: { bends: h("Bends to failure", "Flexões até a falha"), "6x19": h("p/Su, 6x19"), "6x37": h("p/Su, 6x37") },
  },
  {
    csv: bendEfficiencyCsv,
    title: t("Strength left in a bend", "Resistência restante na dobra"),
    source: t("Crosby, tackle block information", "Crosby, informações sobre moitões"),
    headings: { ratio: h("D/d"), efficiency: h("Efficiency", "Eficiência") },
  },
  {
    csv: relativeLifeCsv,
    title: t("Rope life against sheave size", "Vida do cabo conforme a polia"),
    source: t("Crosby; the rows for 33 and 48 are derived", "Crosby; as linhas de 33 e 48 são derivadas"),
    headings: { ratio: h("D/d"), life: h("Relative life", "Vida relativa") },
  },
  {
    csv: steelsCsv,
    title: t("Rope steels", "Aços para cabos"),
    source: reprinted(shigley("chapter 17", "capítulo 17")),
    headings: {
      id: h("Steel", "Aço"),
      min: h("Strength from", "Resistência de"),
      max: h("Strength to", "Resistência até"),
    },
  },
  {
    csv: wireGradesCsv,
    title: t("Wire grades", "Categorias de arame"),
    source: CEFET,
    headings: { min: h("Strength from", "Resistência de"), max: h("Strength to", "Resistência até") },
  },
];

export const slings: readonly Catalog[] = [
  {
    csv: slingsCsv,
    title: t("Standard slings", "Lingas padronizadas"),
    source: t(
      "Wire rope: EN 13414-1:2003, table 4. Synthetic: Powertex webbing sling manual",
      "Cabo de aço: EN 13414-1:2003, tabela 4. Sintéticas: manual de cintas Powertex",
    ),
    headings: {
      size: h("Color, or diameter in mm", "Cor, ou diâmetro em mm"),
      rating: h("Working load limit, one leg", "Carga máxima de trabalho, uma perna"),
    },
    columns: ["size", "type", "rating_t"],
    filters: [
      ["type", "is"],
      ["rating_t", "least"],
    ],
    lookUp: { inputs: named((row) => row.size, h("Color, or diameter in mm", "Cor, ou diâmetro em mm")) },
  },
  {
    csv: chokeCsv,
    title: t("Factor for the angle of choke", "Fator do ângulo de enforcamento"),
    source: t(
      "Uline; Lone Star Rigging; Arabi Sling. Not confirmed for wire rope",
      "Uline; Lone Star Rigging; Arabi Sling. Não confirmado para cabo de aço",
    ),
    headings: { above_angle: h("Above angle", "Acima do ângulo") },
  },
];

import catalogCsv from "../../../../catalogs/bearings/catalog.csv";
import contaminationCsv from "../../../../catalogs/bearings/contamination.csv";
import deepGrooveFactorsCsv from "../../../../catalogs/bearings/deep-groove-factors.csv";
import reliabilityCsv from "../../../../catalogs/bearings/reliability.csv";
import suffixesCsv from "../../../../catalogs/bearings/suffixes.csv";
import typeFactorsCsv from "../../../../catalogs/bearings/type-factors.csv";
import { same, t } from "../../../common/text";
import { houseUnit } from "../../../cells/part";
import { snakeCase } from "../../../common/spelling";
import { PROPERTIES } from "../../../functions/bearings/arguments";
import type { Catalog } from "../catalog";
import { h } from "../headings";
import { named } from "./parts";

const SKF_2018 = same("SKF, Rolling bearings (2018)");

const LEADING = "designation edition bore_mm outer_mm width_mm c_kn c0_kn type series".split(" ");
const TRAILING = "pu_kn f0 e x y1 y y0 reference_speed_rpm max_speed_rpm mass_kg source".split(" ");

const FIGURES = Object.entries(PROPERTIES).map(([key, { label, reader }]) => ({
  property: snakeCase(key),
  title: label.help,
  unit: houseUnit(reader),
}));

const PORTUGUESE_NAMES = new Map([
  ...Object.entries(PROPERTIES).map(([key, { label }]) => [snakeCase(key), label.ptName] as const),
  ...Object.entries({ designation: "designação", edition: "edição", series: "série", source: "fonte" }),
]);

/** A column's name as BEARING_SELECT reads it in the user's own catalog: `bore_mm`, or `furo_mm`. */
function ownCatalogHeader(column: string) {
  const [, name = "", unit = ""] = /^(.*?)(_(?:mm|kn|rpm|kg))?$/.exec(column) ?? [];
  return t(column, (PORTUGUESE_NAMES.get(name) ?? name) + unit);
}

export const bearings: readonly Catalog[] = [
  {
    csv: catalogCsv,
    title: t("Rolling bearings", "Rolamentos"),
    source: t(
      "skf2018: SKF, Rolling bearings, October 2018. classic: the older ratings of FEI, Elementos de Máquinas II, reconstructed from makers' catalogs",
      "skf2018: SKF, Rolling bearings, outubro de 2018. classic: as capacidades antigas de Elementos de Máquinas II da FEI, reconstruídas de catálogos de fabricantes",
    ),
    headings: {
      bore: h("Bore", "Furo"),
      outer: h("Outside", "Externo"),
      c: h("C"),
      c0: h("C₀"),
      pu: h("Pu"),
      f0: h("f₀"),
      series: h("Series", "Série"),
      reference_speed: h("Reference speed", "Rotação de referência"),
      max_speed: h("Limiting speed", "Rotação limite"),
      source: h("Source", "Fonte"),
    },
    note: t(
      "Rows that you insert can be edited, and given with their header to BEARING_SELECT as your own catalog. It then uses the load factors of skf2018, unless its option method is classic.",
      "As linhas inseridas podem ser editadas e passadas, com o cabeçalho, a BEARING_SELECT como seu próprio catálogo. Valem então os fatores de carga do skf2018, a menos que a opção método seja clássico.",
    ),
    columns: [...LEADING, ...TRAILING],
    filters: [
      ["type", "is"],
      ["series", "is"],
      ["bore_mm", "is"],
      ["c_kn", "least"],
      ["edition", "is"],
    ],
    header: ownCatalogHeader,
    lookUp: {
      inputs: named(({ designation, edition }) => (edition === "classic" ? designation : `${designation}@${edition}`)),
      calls: { BEARING_DATA: FIGURES },
    },
  },
  {
    csv: deepGrooveFactorsCsv,
    title: t("Load factors of deep groove bearings", "Fatores de carga dos rolamentos rígidos de esferas"),
    source: t(
      "skf2018: SKF, Rolling bearings (2018). classic: Fersa general catalog",
      "skf2018: SKF, Rolling bearings (2018). classic: catálogo geral Fersa",
    ),
    headings: { clearance: h("Clearance", "Folga"), relative_axial: h("Fa/C₀ (skf2018: f₀·Fa/C₀)") },
    filters: [
      ["method", "is"],
      ["clearance", "is"],
    ],
  },
  {
    csv: typeFactorsCsv,
    title: t("Load factors by type of bearing", "Fatores de carga por tipo de rolamento"),
    source: SKF_2018,
    headings: {
      set: h("Set", "Conjunto"),
      element: h("Rolling element", "Corpo rolante"),
      c_factor: h("Factor on C", "Fator de C"),
      c0_factor: h("Factor on C₀", "Fator de C₀"),
      x0: h("X₀"),
    },
  },
  {
    csv: reliabilityCsv,
    title: t("Life factor a₁ for reliability", "Fator de vida a₁ para a confiabilidade"),
    source: t(
      "ISO 281:2007, as in NTN 2203/E, table 3.2; ISO 281:1990, as in NSK, Rolling Bearings, table 5.4",
      "ISO 281:2007, conforme NTN 2203/E, tabela 3.2; ISO 281:1990, conforme NSK, Rolling Bearings, tabela 5.4",
    ),
    headings: { a1_2007: h("a₁ (2007)"), a1_1990: h("a₁ (1990)") },
  },
  {
    csv: contaminationCsv,
    title: t("Contamination factor ec", "Fator de contaminação ec"),
    source: SKF_2018,
    headings: {
      level: h("Level", "Nível"),
      small_min: h("dm < 100 mm, from", "dm < 100 mm, de"),
      small_max: h("dm < 100 mm, to", "dm < 100 mm, até"),
      large_min: h("dm ≥ 100 mm, from", "dm ≥ 100 mm, de"),
      large_max: h("dm ≥ 100 mm, to", "dm ≥ 100 mm, até"),
    },
  },
  {
    csv: suffixesCsv,
    title: t("Suffixes that leave the ratings unchanged", "Sufixos que não alteram as capacidades"),
    source: t(
      "Our own choice, after SKF, Rolling bearings (2018)",
      "Escolha nossa, com base em SKF, Rolling bearings (2018)",
    ),
    headings: { suffix: h("Suffix", "Sufixo") },
    filters: [["type", "is"]],
  },
];

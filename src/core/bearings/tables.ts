import catalogCsv from "../../../catalogs/bearings/catalog.csv";
import contaminationCsv from "../../../catalogs/bearings/contamination.csv";
import deepGrooveFactorsCsv from "../../../catalogs/bearings/deep-groove-factors.csv";
import reliabilityCsv from "../../../catalogs/bearings/reliability.csv";
import suffixesCsv from "../../../catalogs/bearings/suffixes.csv";
import typeFactorsCsv from "../../../catalogs/bearings/type-factors.csv";
import { same, t } from "../../common/text";
import { code, figure, optionalFigure, term, word } from "../columns";
import { HEADINGS } from "../headings";
import { table } from "../table";

export const EDITIONS = ["classic", "skf2018"] as const;
export const SETS = ["single", "O", "X", "tandem"] as const;
export const TYPES = [
  "deep_groove",
  "angular",
  "double_row",
  "self_aligning",
  "cylindrical",
  "needle",
  "tapered",
  "spherical",
  "thrust_ball",
] as const;
export const CLEARANCES = ["normal", "C3", "C4"] as const;
export const LEVELS = ["extreme", "high", "normal", "slight", "typical", "severe", "very_severe"] as const;

const SKF_2018 = same("SKF, Rolling bearings (2018)");

export const catalog = table({
  csv: catalogCsv,
  title: t("Rolling bearings", "Rolamentos"),
  source: t(
    "skf2018: SKF, Rolling bearings, October 2018. classic: the older ratings of FEI, Elementos de Máquinas II, reconstructed from makers' catalogs",
    "skf2018: SKF, Rolling bearings, outubro de 2018. classic: as capacidades antigas de Elementos de Máquinas II da FEI, reconstruídas de catálogos de fabricantes",
  ),
  columns: {
    designation: code(HEADINGS.designation),
    base: code(t("Designation without suffixes", "Designação sem sufixos")),
    edition: code(HEADINGS.edition, EDITIONS),
    bore_mm: figure(t("Bore", "Furo"), "mm"),
    outer_mm: figure(t("Outside", "Externo"), "mm"),
    width_mm: figure(HEADINGS.width, "mm"),
    c_kn: figure(same("C"), "kN"),
    c0_kn: figure(same("C₀"), "kN"),
    type: word(HEADINGS.type, TYPES),
    series: code(t("Series", "Série")),
    pu_kn: optionalFigure(same("Pu"), "kN"),
    f0: optionalFigure(same("f₀")),
    e: optionalFigure(same("e")),
    x: optionalFigure(same("X")),
    y1: optionalFigure(same("Y₁")),
    y: optionalFigure(same("Y")),
    y0: optionalFigure(same("Y₀")),
    reference_speed_rpm: optionalFigure(t("Reference speed", "Rotação de referência"), "rpm"),
    max_speed_rpm: optionalFigure(t("Limiting speed", "Rotação limite"), "rpm"),
    mass_kg: optionalFigure(HEADINGS.mass, "kg"),
    source: code(t("Source", "Fonte")),
  },
});

export const deepGrooveFactors = table({
  csv: deepGrooveFactorsCsv,
  title: t("Load factors of deep groove bearings", "Fatores de carga dos rolamentos rígidos de esferas"),
  source: t(
    "skf2018: SKF, Rolling bearings (2018). classic: Fersa general catalog",
    "skf2018: SKF, Rolling bearings (2018). classic: catálogo geral Fersa",
  ),
  columns: {
    method: word(HEADINGS.method, EDITIONS),
    clearance: code(t("Clearance", "Folga"), CLEARANCES),
    relative_axial: figure(same("Fa/C₀ (skf2018: f₀·Fa/C₀)")),
    e: figure(same("e")),
    x: figure(same("X")),
    y: figure(same("Y")),
  },
});

export const typeFactors = table({
  csv: typeFactorsCsv,
  title: t("Load factors by type of bearing", "Fatores de carga por tipo de rolamento"),
  source: SKF_2018,
  columns: {
    type: word(HEADINGS.type, TYPES),
    set: word(t("Set", "Conjunto"), SETS),
    element: word(t("Rolling element", "Corpo rolante"), ["ball", "roller"]),
    c_factor: figure(t("Factor on C", "Fator de C")),
    c0_factor: figure(t("Factor on C₀", "Fator de C₀")),
    e: optionalFigure(same("e")),
    x: optionalFigure(same("X")),
    y1: optionalFigure(same("Y₁")),
    y: optionalFigure(same("Y")),
    x0: optionalFigure(same("X₀")),
    y0: optionalFigure(same("Y₀")),
  },
});

export const reliability = table({
  csv: reliabilityCsv,
  title: t("Life factor a₁ for reliability", "Fator de vida a₁ para a confiabilidade"),
  source: t(
    "ISO 281:2007, as in NTN 2203/E, table 3.2; ISO 281:1990, as in NSK, Rolling Bearings, table 5.4",
    "ISO 281:2007, conforme NTN 2203/E, tabela 3.2; ISO 281:1990, conforme NSK, Rolling Bearings, tabela 5.4",
  ),
  columns: {
    reliability: figure(HEADINGS.reliability),
    a1_2007: figure(same("a₁ (2007)")),
    a1_1990: optionalFigure(same("a₁ (1990)")),
  },
});

export const contamination = table({
  csv: contaminationCsv,
  title: t("Contamination factor ec", "Fator de contaminação ec"),
  source: SKF_2018,
  columns: {
    level: word(t("Level", "Nível"), LEVELS),
    small_min: figure(t("dm < 100 mm, from", "dm < 100 mm, de")),
    small_max: figure(t("dm < 100 mm, to", "dm < 100 mm, até")),
    large_min: figure(t("dm ≥ 100 mm, from", "dm ≥ 100 mm, de")),
    large_max: figure(t("dm ≥ 100 mm, to", "dm ≥ 100 mm, até")),
  },
});

/** The suffixes that leave the ratings as they are. */
export const suffixes = table({
  csv: suffixesCsv,
  title: t("Suffixes that leave the ratings unchanged", "Sufixos que não alteram as capacidades"),
  source: t(
    "Our own choice, after SKF, Rolling bearings (2018)",
    "Escolha nossa, com base em SKF, Rolling bearings (2018)",
  ),
  columns: {
    type: word(HEADINGS.type, TYPES),
    suffix: code(t("Suffix", "Sufixo")),
    closure: term(t("Closure", "Vedação")),
  },
});

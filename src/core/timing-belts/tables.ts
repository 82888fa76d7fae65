import beltsCsv from "../../../catalogs/timing-belts/timing-belts.csv";
import minTeethCsv from "../../../catalogs/timing-belts/timing-min-teeth.csv";
import profilesCsv from "../../../catalogs/timing-belts/timing-profiles.csv";
import widthsCsv from "../../../catalogs/timing-belts/timing-widths.csv";
import { t } from "../../common/text";
import { code, figure, optionalFigure } from "../columns";
import { HEADINGS } from "../headings";
import { table } from "../table";

export const PROFILE = t("Profile", "Perfil");

export const belts = table({
  csv: beltsCsv,
  title: t("Standard timing belts", "Correias sincronizadoras padronizadas"),
  source: t(
    "Inch: GB/T 11616, as quoted by mechCalc. 8M: Mott, Machine Elements in Mechanical Design",
    "Polegadas: GB/T 11616, conforme o mechCalc. 8M: Mott, Elementos de Máquina em Projetos Mecânicos",
  ),
  columns: {
    belt: code(HEADINGS.belt),
    profile: code(PROFILE),
    teeth: figure(HEADINGS.teeth),
  },
});

export const profiles = table({
  csv: profilesCsv,
  title: t("Timing-belt profiles", "Perfis de correias sincronizadoras"),
  source: t(
    "GB/T 11362, as quoted by mechCalc; makers' groove tables",
    "GB/T 11362, conforme o mechCalc; tabelas de fabricantes de polias",
  ),
  columns: {
    profile: code(PROFILE),
    pitch_mm: figure(HEADINGS.pitch, "mm"),
    pitch_minus_outside_mm: figure(t("Pitch less outside diameter", "Diâmetro primitivo menos externo"), "mm"),
    base_width_mm: optionalFigure(t("Base width", "Largura de referência"), "mm"),
    working_tension_n: optionalFigure(t("Working tension", "Tração de trabalho"), "N"),
    mass_per_length_kg_m: optionalFigure(t("Mass per length", "Massa por comprimento"), "kg/m"),
    max_belt_speed_m_s: optionalFigure(HEADINGS.highestBeltSpeed, "m/s"),
  },
});

export const widths = table({
  csv: widthsCsv,
  title: t("Widths of timing belts", "Larguras de correias sincronizadoras"),
  source: t("GB/T 11616, as quoted by mechCalc", "GB/T 11616, conforme o mechCalc"),
  columns: {
    profile: code(PROFILE),
    code: code(HEADINGS.code),
    width_mm: figure(HEADINGS.width, "mm"),
  },
});

export const minTeeth = table({
  csv: minTeethCsv,
  title: t("Fewest teeth of a toothed pulley", "Mínimo de dentes da polia sincronizadora"),
  source: t(
    "Inch: GB/T 11362, as quoted by mechCalc. HTD: a pulley maker's table",
    "Polegadas: GB/T 11362, conforme o mechCalc. HTD: tabela de um fabricante de polias",
  ),
  columns: {
    profile: code(PROFILE),
    below_speed_rpm: optionalFigure(t("Below speed", "Abaixo da rotação"), "rpm"),
    min_teeth: figure(HEADINGS.fewestTeeth),
  },
});

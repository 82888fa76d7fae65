import springEndsCsv from "../../../catalogs/springs/spring-ends.csv";
import wireModuliCsv from "../../../catalogs/springs/wire-moduli.csv";
import wireSizesCsv from "../../../catalogs/springs/wire-sizes.csv";
import wireStrengthCsv from "../../../catalogs/springs/wire-strength.csv";
import { same, t } from "../../common/text";
import { code, figure, optionalFigure, word } from "../columns";
import { HEADINGS } from "../headings";
import { shigley } from "../sources";
import { table } from "../table";

export const ENDS = ["plain", "plain ground", "squared", "squared ground"] as const;
export const MATERIALS = [
  "music wire",
  "oil tempered",
  "hard drawn",
  "chrome vanadium",
  "chrome silicon",
  "stainless",
  "phosphor bronze",
] as const;

export const DENSITY = t("Density", "Massa específica");
export const SHEAR_MODULUS_G = t("Shear modulus G", "Módulo de cisalhamento G");

export const wireStrength = table({
  csv: wireStrengthCsv,
  title: t("Strength of spring wire", "Resistência de arames para molas"),
  source: shigley("tables 10-4 and 10-6", "tabelas 10-4 e 10-6"),
  columns: {
    material: word(HEADINGS.material, MATERIALS),
    astm: code(same("ASTM")),
    diameter_from_mm: figure(HEADINGS.fromDiameter, "mm"),
    diameter_to_mm: figure(HEADINGS.toDiameter, "mm"),
    a_MPa_mm_m: figure(same("A"), "MPa·mmᵐ"),
    exponent_m: figure(t("Exponent m", "Expoente m")),
    shear_yield_fraction: figure(t("Shear yield ÷ ultimate", "Escoamento ao cisalhamento ÷ ruptura")),
    density_kg_per_m3: figure(DENSITY, "kg/m³"),
  },
});

export const wireModuli = table({
  csv: wireModuliCsv,
  title: t("Moduli of spring wire", "Módulos de arames para molas"),
  source: shigley("table 10-5", "tabela 10-5"),
  columns: {
    material: word(HEADINGS.material, MATERIALS),
    diameter_up_to_in: optionalFigure(HEADINGS.upToDiameter, "in"),
    modulus_GPa: figure(HEADINGS.modulusE, "GPa"),
    shear_modulus_GPa: figure(SHEAR_MODULUS_G, "GPa"),
  },
});

export const wireSizes = table({
  csv: wireSizesCsv,
  title: t("Preferred wire diameters", "Diâmetros preferenciais de arame"),
  source: t("A machine design text; one source only", "Um livro de elementos de máquinas; fonte única"),
  columns: {
    diameter_mm: figure(HEADINGS.diameter, "mm"),
  },
});

export const springEnds = table({
  csv: springEndsCsv,
  title: t("Ends of compression springs", "Extremidades de molas de compressão"),
  source: shigley("table 10-1", "tabela 10-1"),
  columns: {
    ends: word(t("Ends", "Extremidades"), ENDS),
    inactive_coils: figure(t("Inactive coils", "Espiras inativas")),
    solid_extra_coils: figure(t("Added coils when solid", "Espiras a mais na altura sólida")),
    pitch_wire_diameters: figure(t("Wire diameters in the free length", "Diâmetros de arame no comprimento livre")),
    pitch_extra_coils: figure(t("Added pitches in the free length", "Passos a mais no comprimento livre")),
  },
});

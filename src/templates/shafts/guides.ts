// Published tables that stand beside an input, to help choose it.
import { INCH } from "../../common/constants";
import { same, t, type Text } from "../../common/text";
import { gearDeflectionLimits, notchReadings } from "../../core/shafts/guide-tables";
import { each, table } from "../parts";

const notches = notchReadings();
const deflections = gearDeflectionLimits();

const cell = (figure: number | undefined) => (figure === undefined ? '""' : String(figure));

function featureName(feature: string): Text {
  const form = /^press fit form (.)$/.exec(feature)?.[1];
  if (form) return t(`"Press fit ${form}"`, `"Ajuste forçado ${form}"`);
  return feature === "keyway" ? t('"Keyway"', '"Rasgo de chaveta"') : t('"Shoulder"', '"Ressalto"');
}

const READINGS = {
  source: t(
    "Chart readings in FEI's Elementos de Máquinas II",
    "Leituras de gráficos em Elementos de Máquinas II, FEI",
  ),
};

export const notchGuide = table({
  name: "guide",
  label: t("Guide: some notch factors in bending", "Guia: alguns fatores de entalhe em flexão"),
  rows: notches.length,
  columns: [
    each(
      "feature",
      "",
      t("Notch", "Entalhe"),
      "",
      notches.map((row) => featureName(row.feature)),
      READINGS,
    ),
    each(
      "strength",
      "",
      same("Su"),
      "MPa",
      notches.map((row) => cell(row.ultimate_strength_MPa)),
      { ...READINGS, digits: 0 },
    ),
    each(
      "fillet",
      "",
      same("r/d"),
      "",
      notches.map((row) => cell(row.radius_ratio)),
      { ...READINGS, digits: 2 },
    ),
    each(
      "diameter",
      "",
      same("d"),
      "mm",
      notches.map((row) => cell(row.diameter_mm)),
      { ...READINGS, digits: 1 },
    ),
    each(
      "factor",
      "",
      t("Factor", "Fator"),
      "",
      notches.map((row) => cell(row.kff)),
      { ...READINGS, digits: 2 },
    ),
  ],
});

const SHIGLEY = {
  digits: 2,
  source: t(
    "Shigley, table 7-2; module = 25.4 / diametral pitch",
    "Shigley, tabela 7-2; módulo = 25,4 / passo diametral",
  ),
};

export const deflectionGuide = table({
  name: "guide",
  label: t("Guide: how far a spur gear may deflect", "Guia: quanto uma engrenagem reta pode defletir"),
  rows: deflections.length,
  columns: [
    each(
      "module",
      "",
      t("Module, from", "Módulo, a partir de"),
      "mm",
      deflections.map((row) => cell(INCH / row.diametral_pitch_to_per_in)),
      SHIGLEY,
    ),
    each(
      "limit",
      "",
      t("Deflection", "Flecha"),
      "mm",
      deflections.map((row) => cell(INCH * row.deflection_in)),
      SHIGLEY,
    ),
  ],
});

// Published tables that stand beside an input, to help choose it.
import { INCH } from "../../common/constants";
import { same, t, type Text } from "../../common/text";
import { gearDeflectionLimits, notchReadings } from "../../core/shafts/guide-tables";
import { each, table } from "../parts";

const notches = notchReadings();
const deflections = gearDeflectionLimits();

/** The builder for the columns of a published table. A figure that it lacks is left blank. */
const columnsOf =
  <Row>(rows: readonly Row[], source: Text) =>
  (name: string, label: Text, unit: string, digits: number, figure: (row: Row) => number | undefined) => {
    const cells = rows.map((row) => String(figure(row) ?? '""'));
    return each(name, "", label, unit, cells, { source, digits });
  };

function featureName(feature: string): Text {
  const form = /^press fit form (.)$/.exec(feature)?.[1];
  if (form) return t(`"Press fit ${form}"`, `"Ajuste forçado ${form}"`);
  return feature === "keyway" ? t('"Keyway"', '"Rasgo de chaveta"') : t('"Shoulder"', '"Ressalto"');
}

const READINGS = t(
  "Chart readings in FEI's Elementos de Máquinas II",
  "Leituras de gráficos em Elementos de Máquinas II, FEI",
);
const ofNotch = columnsOf(notches, READINGS);
const features = notches.map((row) => featureName(row.feature));

export const notchGuide = table({
  name: "guide",
  label: t("Guide: some notch factors in bending", "Guia: alguns fatores de entalhe em flexão"),
  rows: notches.length,
  columns: [
    each("feature", "", t("Notch", "Entalhe"), "", features, { source: READINGS }),
    ofNotch("strength", same("Su"), "MPa", 0, (row) => row.ultimate_strength_MPa),
    ofNotch("fillet", same("r/d"), "", 2, (row) => row.radius_ratio),
    ofNotch("diameter", same("d"), "mm", 1, (row) => row.diameter_mm),
    ofNotch("factor", t("Factor", "Fator"), "", 2, (row) => row.kff),
  ],
});

const ofGear = columnsOf(
  deflections,
  t("Shigley, table 7-2; module = 25.4 / diametral pitch", "Shigley, tabela 7-2; módulo = 25,4 / passo diametral"),
);

export const deflectionGuide = table({
  name: "guide",
  label: t("Guide: how far a spur gear may deflect", "Guia: quanto uma engrenagem reta pode defletir"),
  rows: deflections.length,
  columns: [
    ofGear("module", t("Module, from", "Módulo, a partir de"), "mm", 2, (row) => INCH / row.diametral_pitch_to_per_in),
    ofGear("limit", t("Deflection", "Flecha"), "mm", 2, (row) => INCH * row.deflection_in),
  ],
});

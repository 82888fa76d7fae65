// Tables that no function reads, kept apart so that the script of the functions does not carry them.
import gearDeflectionLimitsCsv from "../../../catalogs/shafts/gear-deflection-limits.csv";
import notchReadingsCsv from "../../../catalogs/shafts/notch-readings.csv";
import { same, t } from "../../common/text";
import { figure, optionalFigure, prose } from "../columns";
import { HEADINGS } from "../headings";
import { FEI_EXERCISES, shigley } from "../sources";
import { table } from "../table";

export const notchReadings = table({
  csv: notchReadingsCsv,
  title: t(
    "Notch factors of press fits, keyways and shoulders",
    "Fatores de entalhe de ajustes forçados, chavetas e ressaltos",
  ),
  source: FEI_EXERCISES,
  note: t(
    "Single readings from charts, and no general table.",
    "Leituras isoladas de gráficos, e não uma tabela geral.",
  ),
  columns: {
    feature: prose(t("Feature", "Detalhe")),
    ultimate_strength_MPa: figure(HEADINGS.ultimateStrength, "MPa"),
    radius_ratio: optionalFigure(same("r/d")),
    diameter_mm: optionalFigure(HEADINGS.diameter, "mm"),
    kff: figure(same("Kff")),
  },
});

export const gearDeflectionLimits = table({
  csv: gearDeflectionLimitsCsv,
  title: t("Largest deflections at gears", "Deflexões máximas em engrenagens"),
  source: shigley("9th edition, table 7-2", "9ª edição, tabela 7-2"),
  columns: {
    diametral_pitch_from_per_in: optionalFigure(t("Diametral pitch from", "Passo diametral de"), "1/in"),
    diametral_pitch_to_per_in: figure(t("Diametral pitch to", "Passo diametral até"), "1/in"),
    deflection_in: figure(t("Deflection", "Flecha"), "in"),
  },
});

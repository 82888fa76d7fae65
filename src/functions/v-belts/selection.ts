import { choice, count, label, listFunction, options, quantity } from "../../cells";
import { t } from "../../common/text";
import { selectDrives } from "../../core/v-belts/selection";
import { BELT_SPEEDS } from "../../core/v-belts/checks";
import { MIN_WRAP_ANGLE } from "../../core/drives/checks";
import { maxRows } from "../common-arguments";
import * as drive from "../drives/arguments";
import { DRIVE_FIELDS } from "../drives/arguments";
import { SHIGLEY_AND_CATALOGS, V_FIELDS, method, section } from "./arguments";

export const beltVSelect = listFunction({
  name: "BELT_V_SELECT",
  summary: t(
    "Ranks standard V-belt drives for a power and two speeds.",
    "Classifica transmissões padrão por correia em V para uma potência e duas rotações.",
  ),
  keywords: "choose design selecionar escolher dimensionar",
  validity: t(
    `Drives that pass BELT_V_DRIVE, with a wrap of ${MIN_WRAP_ANGLE}° or more and a belt speed of ${BELT_SPEEDS.highest} m/s or less.`,
    `Transmissões aprovadas em BELT_V_DRIVE, com abraçamento de ${MIN_WRAP_ANGLE}° ou mais e velocidade de até ${BELT_SPEEDS.highest} m/s.`,
  ),
  source: SHIGLEY_AND_CATALOGS,
  notes: t(
    "Short-lived drives come last. The rest go by belt count, 1 to 4 counting alike, then by bulk: belts × top width × (d² + D²).",
    "As de vida curta vêm por último. As demais seguem o número de correias, de 1 a 4 valendo igual, e depois o volume: correias × largura × (d² + D²).",
  ),
  args: {
    power: drive.power,
    speed: drive.driverSpeed,
    drivenSpeed: drive.drivenSpeed,
    center: drive.center.optional(),
    serviceFactor: drive.serviceFactor,
    method,
    options: options({
      section: section.optional(),
      maxBelts: count(label("máx_correias", "Most belts", "Máximo de correias")).default(10),
      maxDiameter: quantity("length", label("diâmetro_máx", "Largest pulley", "Maior polia")).optional(),
      minLife: quantity("life", label("vida_mín", "Least life", "Vida mínima"), { min: 0 }).default(0),
      speedTolerance: drive.speedTolerance.default(0.05),
      centerTolerance: drive.centerTolerance,
      rank: choice(label("ordem", "What ranks the drives", "O que ordena as transmissões"), {
        bulk: ["volume"],
        belts: ["correias"],
      }).default("bulk"),
      maxRows,
      edition: drive.shigleyEdition,
      designFactor: drive.designFactor,
    }),
  },
  example: [7.46, 1750, 1175, 1050, 1.3],
  compute: selectDrives,
  columns: {
    belt: V_FIELDS.belt,
    beltCount: V_FIELDS.beltCount,
    smallDiameter: DRIVE_FIELDS.smallDiameter,
    largeDiameter: DRIVE_FIELDS.largeDiameter,
    center: DRIVE_FIELDS.center,
    drivenSpeed: DRIVE_FIELDS.drivenSpeed,
    beltSpeed: DRIVE_FIELDS.beltSpeed,
    safetyFactor: DRIVE_FIELDS.safetyFactor,
    life: V_FIELDS.life,
  },
});

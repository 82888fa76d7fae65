import { field, label, listFunction, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { approximateCenter, checkSmallFirst } from "../../core/drives/geometry";
import { findBelt, standardBelt, standardBelts } from "../../core/v-belts/belts";
import { DRIVE_FIELDS, center, largeDiameter, rounding, smallDiameter } from "../drives/arguments";
import { SHIGLEY_AND_CATALOGS, V_FIELDS, belt, method, section } from "./arguments";

export const beltVPitchLength = valueFunction({
  name: "BELT_V_PITCH_LENGTH",
  summary: t("Pitch length of a V-belt in mm.", "Comprimento primitivo de uma correia em V em mm."),
  validity: t(
    "Listed belts; with shigley, any size of A to E, in mm from 500 up (D and E: 1000), as in B2800.",
    "Correias listadas; com shigley, qualquer tamanho de A a E, em mm a partir de 500 (D e E: 1000), como B2800.",
  ),
  source: SHIGLEY_AND_CATALOGS,
  args: { belt, method },
  example: ["B112"],
  unit: "mm",
  compute: ({ belt, method }) => findBelt(belt, method).pitchLength,
});

export const beltVCenter = valueFunction({
  name: "BELT_V_CENTER",
  summary: t("Center distance in mm that a V-belt gives.", "Distância entre centros em mm dada por uma correia em V."),
  equation: String.raw`C = \frac{A + \sqrt{A^2 - 2(D - d)^2}}{4} \qquad A = L - \frac{\pi (D + d)}{2}`,
  validity: t(
    "A belt long enough to keep the pulleys apart.",
    "Correia longa o bastante para manter as polias afastadas.",
  ),
  source: SHIGLEY_AND_CATALOGS,
  args: { smallDiameter, largeDiameter, belt, method },
  example: [188, 280, "B112"],
  unit: "mm",
  compute: (drive) => {
    checkSmallFirst(drive);
    return approximateCenter(drive, findBelt(drive.belt, drive.method).pitchLength);
  },
});

export const beltVStandard = valueFunction({
  name: "BELT_V_STANDARD",
  summary: t(
    "Standard V-belt for two pulleys and a center distance.",
    "Correia em V padrão para duas polias e uma distância entre centros.",
  ),
  equation: String.raw`L = 2C + \frac{\pi (D + d)}{2} + \frac{(D - d)^2}{4C}`,
  validity: t("A listed belt within 15 % of that length.", "Correia listada a até 15 % desse comprimento."),
  source: SHIGLEY_AND_CATALOGS,
  args: {
    section,
    smallDiameter,
    largeDiameter,
    center: center
      .as(
        label(
          "entre_centros",
          "Wanted center distance; if omitted, (3d + D)/2, and at least D except with gates",
          "Distância entre centros desejada; se omitida, (3d + D)/2, e ao menos D exceto com gates",
        ),
      )
      .optional(),
    method,
    rounding,
  },
  example: ["B", 188, 280, 1050],
  unit: "",
  compute: (wanted) => standardBelt(wanted).belt,
});

export const beltVBelts = listFunction({
  name: "BELT_V_BELTS",
  summary: t(
    "The standard V-belts of a section, shortest first.",
    "As correias em V padrão de uma seção, da menor à maior.",
  ),
  validity: t("The sections that the method lists.", "As seções que o método lista."),
  source: SHIGLEY_AND_CATALOGS,
  args: { section, method },
  example: ["E"],
  compute: ({ section, method }) => standardBelts(section, method),
  columns: { belt: V_FIELDS.belt, pitchLength: DRIVE_FIELDS.pitchLength, lengthFactor: V_FIELDS.lengthFactor },
});

export const beltVSection = reportFunction({
  name: "BELT_V_SECTION",
  summary: t(
    "Sizes, limits and constants of a V-belt section.",
    "Dimensões, limites e constantes de uma seção de correia em V.",
  ),
  validity: t("A figure that the sources lack is left out.", "Um valor que falta nas fontes é omitido."),
  source: SHIGLEY_AND_CATALOGS,
  args: { section },
  example: ["B"],
  compute: ({ section }) => section,
  rows: {
    topWidth: field("mm", "Top width", "Largura superior"),
    height: field("mm", "Height", "Altura"),
    minDiameterShigley: field("mm", "Smallest pulley, by Shigley", "Menor polia, pelo Shigley"),
    minDiameterCatalog: field("mm", "Smallest pulley, by the catalogs", "Menor polia, pelos catálogos"),
    maxSmallDiameter: field("mm", "Largest usual small pulley", "Maior diâmetro usual da polia menor"),
    maxDiameter: field("mm", "Largest pulley", "Maior polia"),
    minPower: field("kW", "Least usual power of a whole drive", "Menor potência usual da transmissão"),
    maxPower: field("kW", "Greatest usual power of a whole drive", "Maior potência usual da transmissão"),
    pitchAdd: field("mm", "Pitch length less inside length", "Comprimento primitivo menos o interno"),
    massPerLength: DRIVE_FIELDS.massPerLength,
    bendingConstant: field("N·m", "Bending constant Kb", "Constante de flexão Kb"),
    durabilityForce: field("N", "Durability force K", "Força de durabilidade K"),
    durabilityExponent: field("", "Durability exponent b", "Expoente de durabilidade b"),
  },
});

// What the pulley sheets share.
import { t } from "../../common/text";
import { measure, step } from "../parts";

export const CEFET = "CEFET-RJ";

export const FACE_WIDTH = t("Width of the face", "Largura da face");

export const diameter = (value: number) =>
  measure("diameter", "D", t("Diameter of the pulley", "Diâmetro da polia"), "length", value);
export const shaftDiameter = measure(
  "shaft_diameter",
  "s",
  t("Diameter of the shaft", "Diâmetro do eixo"),
  "length",
  35,
);

const HUB = { digits: 1, source: CEFET };

/** From `shaft_diameter` and `face_width`. */
export const hubSteps = [
  step(
    "min_hub_diameter",
    "dh,min",
    t("Least diameter of the hub", "Menor diâmetro do cubo"),
    "mm",
    "1.7*shaft_diameter",
    HUB,
  ),
  step(
    "max_hub_diameter",
    "dh",
    t("Greatest diameter of the hub", "Maior diâmetro do cubo"),
    "mm",
    "2*shaft_diameter",
    HUB,
  ),
  step(
    "min_hub_length",
    "Lh,min",
    t("Least length of the hub", "Menor comprimento do cubo"),
    "mm",
    "MIN(1.5*shaft_diameter,face_width)",
    HUB,
  ),
  step(
    "max_hub_length",
    "Lh",
    t("Greatest length of the hub", "Maior comprimento do cubo"),
    "mm",
    "MIN(2*shaft_diameter,face_width)",
    HUB,
  ),
];

// What the pulley sheets share.
import { t } from "../../common/text";
import { HUB } from "../../core/pulleys/proportions";
import { pulleyFlat } from "../../functions/pulleys/sizes";
import { heading } from "../parts";
import { sheetOf } from "../sheet-of";

export const source = "CEFET-RJ";
export const pulley = sheetOf(pulleyFlat);

/** From `shaft_diameter` and `face_width`. */
export const hubSteps = [
  heading(t("Hub", "Cubo"), source),
  pulley.step("min_hub_diameter", "dh,min", `${HUB.minDiameter}*shaft_diameter`),
  pulley.step("max_hub_diameter", "dh", `${HUB.maxDiameter}*shaft_diameter`),
  pulley.step("min_hub_length", "Lh,min", `MIN(${HUB.minLength}*shaft_diameter,face_width)`),
  pulley.step("max_hub_length", "Lh", `MIN(${HUB.maxLength}*shaft_diameter,face_width)`),
];

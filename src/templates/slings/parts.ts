// What the two sling sheets share.
import { t } from "../../common/text";
import { slingSelect } from "../../functions/slings/lifts";
import { checkAtMost } from "../checks";
import { sheetOf } from "../sheet-of";

export const sling = sheetOf(slingSelect);

export const STATICS = t("Statics", "Estática");
export const RATINGS = "EN 13414-1; EN 1492";
export const ANGLE = sling.label("angle", "β");
export const TENSION = t("Tension in a leg", "Tração em uma perna");

export const load = sling.input("load", "W", "4 t");
export const slingType = sling.choice("type", "synthetic", { name: "sling_type" });

export const slingSteps = [sling.reported("sling", "size", "", { digits: 0 }), sling.reported("sling", "rating", "R")];

/** The search meets it, but a rating that is typed over or frozen may not. */
export const usageCheck = checkAtMost(t("Usage of the sling", "Utilização da linga"), "usage", 1);

export const ANGLE_NOTE = t(
  "The angle is between a leg and the vertical. American charts measure it from the horizontal.",
  "O ângulo é o da perna com a vertical. As tabelas americanas o medem a partir da horizontal.",
);

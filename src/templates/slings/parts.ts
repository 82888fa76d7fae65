// What the two sling sheets share.
import { t } from "../../common/text";
import { term } from "../../core/columns";
import { slings } from "../../core/slings/tables";
import { table } from "../../core/table";
import { slingSelect } from "../../functions/slings/lifts";
import { checkAtMost } from "../checks";
import { lookUp } from "../parts";
import { sheetOf } from "../sheet-of";

export const sling = sheetOf(slingSelect);

export const STATICS = t("Statics", "Estática");
export const RATINGS = "EN 13414-1; EN 1492";
export const ANGLE = sling.label("angle", "β");
export const TENSION = t("Tension in a leg", "Tração em uma perna");

export const load = sling.input("load", "W", "4 t");
export const slingType = sling.choice("type", "synthetic", { name: "sling_type" });

/** The table, read with the Portuguese of its sizes, which the functions leave out. */
const inBothLanguages = table({ ...slings, columns: { size: term(slings.columns.size.label) } });
const colors = () =>
  Object.fromEntries(inBothLanguages().flatMap(({ size, size_pt }) => (size === size_pt ? [] : [[size, [size_pt]]])));

/** `guarded` wraps each formula, for a lift that may have no rating. */
export const slingSteps = (guarded = (formula: string) => formula) => [
  sling.step("size", "", guarded(lookUp("sling", "size")), { digits: 0, words: colors }),
  sling.step("rating", "R", guarded(lookUp("sling", "rating"))),
];

export const SLING_ANSWER = [
  {
    when: 'AND(ISNUMBER(rating),sling_type="synthetic")',
    text: t("Synthetic sling, {size}, ", "Cinta, código {size}; "),
  },
  { when: "ISNUMBER(size)", text: t("Wire rope sling of {size} mm, ", "Linga de cabo de aço de {size} mm; ") },
  { when: "ISNUMBER(rating)", text: t("rated {rating/1000} kN a leg", "capacidade de {rating/1000} kN por perna") },
];

export const NO_SLING = {
  none: t(
    "No listed sling of this type is strong enough. Try wire rope, or steeper legs.",
    "Nenhuma linga listada deste tipo tem capacidade suficiente. Tente cabo de aço, ou pernas mais próximas da vertical.",
  ),
};

export const FITTINGS = t("hook, shackles and lifting points", "gancho, manilhas e pontos de içamento");

/** The search meets it, but a rating that is typed over or frozen may not. */
export const usageCheck = (limit: string | number = 1) =>
  checkAtMost(t("Usage of the sling", "Utilização da linga"), "usage", limit);

export const ANGLE_NOTE = t(
  "The angle is between a leg and the vertical. American charts measure it from the horizontal.",
  "O ângulo é o da perna com a vertical. As tabelas americanas o medem a partir da horizontal.",
);

import { en, pt, t, type Text } from "../common/text";
import { OUR_LIMIT } from "./sources";

/** The warning that names what a verdict leaves out. `what` gives nothing where all is covered. */
export const notChecked = <Figures>(what: (figures: Figures) => Text | false) =>
  ({
    label: t("Scope", "Abrangência"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: (figures: Figures) => {
      const left = what(figures);
      return left && t(en`Not checked: ${left}.`, pt`Não verificado: ${left}.`);
    },
  }) as const;

import { t } from "../../common/text";
import type { Family } from "../family";

export const tensile: Family = {
  id: "tensile",
  title: t("Tensile tests", "Ensaios de tração"),
  introduction: t(""),
  functions: [],
};

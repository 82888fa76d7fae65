import { t } from "../../common/text";
import type { Family } from "../family";

export const fatigue: Family = {
  id: "fatigue",
  title: t("Fatigue and materials", "Fadiga e materiais"),
  introduction: t(""),
  functions: [],
};

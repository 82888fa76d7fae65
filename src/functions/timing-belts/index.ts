import { t } from "../../common/text";
import type { Family } from "../family";

export const timingBelts: Family = {
  id: "timing-belts",
  title: t("Timing belts", "Correias sincronizadoras"),
  introduction: t(""),
  functions: [],
};

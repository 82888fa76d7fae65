import { t } from "../../common/text";
import type { Family } from "../family";

export const pulleys: Family = {
  id: "pulleys",
  title: t("Pulleys", "Polias"),
  introduction: t(""),
  functions: [],
};

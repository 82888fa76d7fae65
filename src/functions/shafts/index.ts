import { t } from "../../common/text";
import type { Family } from "../family";

export const shafts: Family = {
  id: "shafts",
  title: t("Shafts and gears", "Eixos e engrenagens"),
  introduction: t(""),
  functions: [],
};

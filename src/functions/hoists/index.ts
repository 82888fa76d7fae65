import { t } from "../../common/text";
import type { Family } from "../family";

export const hoists: Family = {
  id: "hoists",
  title: t("Jacks and hoists", "Macacos e talhas"),
  introduction: t(""),
  functions: [],
};

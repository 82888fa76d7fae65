import { t } from "../../common/text";
import type { Family } from "../family";

export const springs: Family = {
  id: "springs",
  title: t("Springs", "Molas"),
  introduction: t(""),
  functions: [],
};

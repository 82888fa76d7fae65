import { t } from "../../common/text";
import type { Family } from "../family";

export const ropes: Family = {
  id: "ropes",
  title: t("Wire ropes", "Cabos de aço"),
  introduction: t(""),
  functions: [],
};

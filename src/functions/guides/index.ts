import { t } from "../../common/text";
import type { Family } from "../family";

export const guides: Family = {
  id: "guides",
  title: t("Linear guides", "Guias lineares"),
  introduction: t(""),
  functions: [],
};

import { t } from "../../common/text";
import type { Family } from "../family";

export const beams: Family = {
  id: "beams",
  title: t("Beams", "Vigas"),
  introduction: t(""),
  functions: [],
};
